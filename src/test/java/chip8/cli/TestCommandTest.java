package chip8.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import chip8.media.Picture;
import chip8.media.PngPixels;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

class TestCommandTest extends Shell {
    /** It counts the frames in which key 5 is down. */
    private static final String COUNTER = """
            :alias held v3
            : dot 0x80
            : main
              i := dot  sprite v0 v0 1
              loop
                vf := 1  delay := vf
                vf := 5  if vf key then held += 1
                loop  vf := delay  if vf != 0 then again
              again
            """;

    private Path game;

    @BeforeEach
    void writeGame() throws IOException {
        game = source(COUNTER);
        Files.createDirectory(folder.resolve("tests"));
    }

    private Path script(String name, String text) throws IOException {
        return file("tests/" + name + ".test", text.getBytes(UTF_8));
    }

    @Test
    void pressHoldsAKeyForWholeFramesWhereverItBegins() throws IOException {
        script("a", "frame 3\npress 5 4 # down\nassert held == 4\nframe 3\npress 4 2\nassert held == 4");
        script("b", "frame 3\nstep\npress 0x5+a 2\nassert held == 2");
        script("c", "frame 9\nback 40\npress 5 3\nassert held == 3\nreset\nassert held == 0\nquit\nassert 0");
        Result result = chip8("test", game, "--ipf 30");
        assertThat(result.err()).isEmpty();
        assertThat(result.out()).endsWith("3 passed, 0 failed\n");
        assertThat(result.status()).isZero();
    }

    @Test
    void aFailureNamesTheLineAndTheValuesAndTheOtherScriptsStillRun() throws IOException {
        Path failing = script("a", "# one\n\nframe 2\nassert held + [dot] == 7\nbogus");
        script("b", "print held");
        Result result = chip8("test", game);
        assertRefused(result, 1, failing + ":4: assert held + [dot] == 7 failed: held = 0x00 (0), ");
        assertThat(result.err()).contains("[dot] = 0x80 (128)", "in frame 2: ");
        assertThat(result.out()).contains("held = 0x00 (0)", "1 passed, 1 failed");
    }

    @Test
    void theHeadlessDebuggerAssertsToo() {
        Result result = typing("frame 3\r\npress 5 2\r\nassert held == 3\r\n", "debug --headless --ipf 30", game);
        assertRefused(result, 1, "stdin:3: assert held == 3 failed: held = 0x02 (2)");
    }

    @Test
    void aReplayStartsAgainWithItsOwnSettingsAndKeys() throws IOException {
        Path replay = folder.resolve("tests/a.replay");
        chip8("run --headless --ipf 30 --frames 700 --press 5@3+7 --record", replay, game);
        script("a", "set held 50\nbreak main+4\nreplay a.replay\nassert held == 7\nreset\nassert held == 0");
        Result result = chip8("test --ipf 1 --coverage -", game);
        assertThat(result.status()).isZero();
        assertThat(result.out()).contains("DA:6,700");
        assertRefused(chip8("test --frames 20", game), 1, "a.test:3: stopped at the limit");
        assertThat(typing("replay " + replay + "\nprint held\ncontinue", "debug --headless --ipf 1", game)
                        .out())
                .contains("the end of the replay", "held = 0x07 (7)", "reached frame 1300");

        source(COUNTER.replace("held += 1", "return"));
        result = chip8("test", game);
        assertRefused(result, 1, "a.test:3: the game crashed");
        assertThat(result.out()).contains("another build");
    }

    @Test
    void aWrongScriptIsWrongUsage() throws IOException {
        assertRefused(chip8("test", game), 2, "there is no .test file in");
        assertRefused(chip8("test", game, folder.resolve("none.test")), 2, "no such file");
        assertRefused(chip8("test", game, script("a", "press 10")), 2, "a.test:1: '10' is no CHIP-8 key");
        assertRefused(chip8("test", game, script("a", "\nassert hold")), 2, "a.test:2: 'hold' is no register");
        assertRefused(chip8("test", game, script("a", "assert screen")), 2, "usage: assert");
        assertRefused(chip8("test", game, script("a", "")), 2, "a.test: the script is empty");
        assertRefused(chip8("test", game, script("a", "replay a.test")), 2, "a.test is no replay");
        file("tests/text.png", "text".getBytes(UTF_8));
        assertRefused(chip8("test", game, script("a", "assert screen text.png")), 2, "not a PNG");
    }

    @Test
    void aCrashFailsAndALimitEndsAnEndlessScript() throws IOException {
        Path endless = script("a", "continue");
        assertRefused(chip8("test", game, "--frames 50"), 1, ":1: stopped at the limit of 50 frames");
        assertRefused(chip8("test", game, "--instructions 99"), 1, "limit of 99 instructions");
        assertRefused(chip8("test", rom("00EE"), endless), 1, "a.test:1: the game crashed");
    }

    @Test
    void aScreenIsAcceptedByRenamingAndAWrongOneLeavesItsDifference() throws IOException {
        script("a", "frame 2\nassert screen \"shots\\a #1.png\" # the dot");
        assertRefused(chip8("test", game), 1, "to accept the new screen, rename");
        Files.move(folder.resolve("tests/shots/a #1.actual.png"), folder.resolve("tests/shots/a #1.png"));
        assertThat(chip8("test", game).status()).isZero();

        source(COUNTER.replace("0x80", "0x40"));
        assertRefused(chip8("test", game), 1, "in 2 pixels");
        Picture diff = PngPixels.read(Files.readAllBytes(folder.resolve("tests/shots/a #1.diff.png")), 1 << 20);
        assertThat(new int[] {diff.rgb(0, 0), diff.rgb(8, 0), diff.rgb(16, 0)}).containsExactly(0xFF4040, 0x40FF40, 0);
    }

    @Test
    void aScreenshotOfAnyScaleAndPaletteServes() throws IOException {
        chip8("run --headless --scale 3 --palette amber --screenshot", folder.resolve("tests/a.png"), game);
        assertThat(chip8("test", game, script("a", "frame 2\nassert screen a.png"))
                        .status())
                .isZero();
        assertRefused(chip8("test", game, script("a", "assert screen a.png")), 1, "in 1 pixel\n");
    }

    @Test
    void coverageCountsEachLineOfEachFileOverAllScripts() throws IOException {
        Path library = file("lib.8o", ": twice\n bump bump\n;\n: unused\n v2 := 1 ;\n".getBytes(UTF_8));
        source(
                ":macro bump {\n v1 += 1  v2 += 1\n}\n: main\n loop twice\n if v1 != 6 then again\n exit\n:include \"lib.8o\"\n");
        script("a", "continue");
        script("b", "continue\nback 5\ncontinue");
        assertThat(chip8("test", game, "--coverage -").out())
                .isEqualTo("TN:\nSF:" + game + "\nDA:2,12\nDA:5,6\nDA:6,6\nDA:7,2\nLF:4\nLH:4\nend_of_record\n"
                        + "TN:\nSF:" + library + "\nDA:2,6\nDA:3,6\nDA:5,0\nLF:3\nLH:2\nend_of_record\n");
        assertRefused(chip8("test", rom("1200"), "--coverage -"), 2, "counts the lines of a source");
    }

    @Test
    void junitXmlIsWellFormedForAnyText() throws Exception {
        script("a&b", "assert 1 < 0 && 1");
        script("b", "<\"]]>\u0001\uFFFF");
        script("c", "frame");
        Path report = folder.resolve("report.xml");
        chip8("test", game, "--junit", report);
        Element suite = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(report.toFile())
                .getDocumentElement();
        assertThat(new String[] {
                    suite.getAttribute("tests"), suite.getAttribute("failures"), suite.getAttribute("errors")
                })
                .containsExactly("3", "1", "1");
        assertThat(suite.getElementsByTagName("failure").item(0).getTextContent())
                .contains("a&b.test:1: assert 1 < 0 && 1 failed");
    }

    @Test
    void aReportOverwritesNoInput() throws IOException {
        Path script = script("a", "frame");
        assertRefused(chip8("test", game, "--junit", script), 2, "would overwrite");
        assertRefused(chip8("test", game, "--coverage", game), 2, "would overwrite");
        assertThat(script).hasContent("frame");
        Path replay = folder.resolve("tests/a.replay");
        chip8("run --headless --record", replay, game);
        assertRefused(chip8("test", game, script("a", "replay a.replay"), "--junit", replay), 2, "would overwrite");
    }

    @Test
    void aScriptMayBeSavedAsWindowsSavesIt() throws IOException {
        file("tests/A.TEST", "FRAME\t2\r\n\r\n  Assert\u00A0held == 1\r\n".getBytes(UTF_16));
        assertRefused(chip8("test", game), 1, "A.TEST:3: assert held == 1 failed");
    }
}
