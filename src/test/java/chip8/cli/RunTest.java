package chip8.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import chip8.Programs;
import chip8.media.Palette;
import com.google.gson.JsonObject;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunTest extends Shell {
    @Test
    void aFileAloneIsRunAndItsLastScreenIsPrinted() throws IOException {
        Result result = chip8(rom("F029 D005 1204"), "--headless");
        assertThat(result.out().lines()).hasSize(32).first().isEqualTo("####" + ".".repeat(60));
    }

    @Test
    void theDumpIsOneLineInThePromisedForm() throws IOException {
        assertThat(chip8("run", rom("6107 A300 2206 1206"), "--headless --frames 60 --dump -")
                        .out())
                .hasLineCount(1)
                .startsWith(
                        "{\"frame\":60,\"status\":\"running\",\"instructions\":720,\"pc\":518,\"i\":768,"
                                + "\"v\":[0,7,0,0,0,0,0,0,0,0,0,0,0,0,0,0],\"stack\":[518],\"dt\":0,\"st\":0,\"screen\":[\"000");
    }

    @ParameterizedTest
    @CsvSource({"20, 2", "25, 3", "0, 1"})
    void theLastFrameIsDumpedOnce(int frames, int lines) throws IOException {
        assertThat(chip8(rom("1200"), "--headless --dump - --dump-every 10 --frames", frames)
                        .out())
                .hasLineCount(lines);
    }

    @Test
    void numbersAndNamesAreTakenInEveryPromisedForm() throws IOException {
        JsonObject dump = chip8(
                        "RUN",
                        rom("6000 1602"),
                        "--headless --dump - --platform VIP --quirk Wrap=ON --clock 1_200 --frames 0b11 --start 0x600 --poke 0x601=0xA_B")
                .json();
        assertThat(dump.get("instructions").getAsInt()).isEqualTo(60);
        assertThat(dump.getAsJsonArray("v").get(0).getAsInt()).isEqualTo(0xAB);
    }

    @Test
    void exitEndsTheRunSuccessfully() throws IOException {
        Result result = chip8(rom("00FD"), "--headless --dump -");
        assertThat(result.json().get("status").getAsString()).isEqualTo("exited");
        assertThat(result.status()).isZero();
    }

    @Test
    void screenshotSoundAndTraceAreFilesThatOthersCanRead() throws Exception {
        Path png = folder.resolve("a.png");
        Path wav = folder.resolve("a.wav");
        Path trace = folder.resolve("a.txt");
        chip8(
                rom("601E F018 F129 D115 1208"),
                "--headless --frames 60 --palette white --scale 2 --screenshot",
                png,
                "--wav",
                wav,
                "--trace",
                trace);
        BufferedImage image = ImageIO.read(png.toFile());
        assertThat(List.of(image.getWidth(), image.getHeight(), image.getRGB(7, 1), image.getRGB(8, 1)))
                .containsExactly(128, 64, 0xFFFFFFFF, 0xFF000000);
        try (AudioInputStream sound = AudioSystem.getAudioInputStream(wav.toFile())) {
            assertThat(sound.getFrameLength()).isEqualTo(48_000);
        }
        assertThat(Files.readAllLines(trace)).hasSize(720).first().asString().startsWith("0x0200  601E  LD V0, 0x1E");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "00FF|0x0200: opcode 00FF|--platform schip",
                "6000 F002|0x0202: opcode F002|--platform xochip",
                "2200|17th|cyclic-stack=on",
                "0000|empty memory|--start"
            })
    void aFaultNamesItsAddressOpcodeAndRemedy(String hex, String what, String remedy) throws IOException {
        Result result = chip8(rom(hex), "--headless --platform chip8");
        assertRefused(result, 1, what);
        assertThat(result.err()).contains(remedy).hasLineCount(2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--hz 0|from 1 to",
                "--hz fast|'fast'",
                "--hz 500 --ipf 9|only one",
                "--platform nes|schip-legacy",
                "--quirk wrap|NAME=VALUE",
                "--quirk wrap=maybe|off, on",
                "--quirk warp=on|shift-vx",
                "--press G@1+1|KEY@FRAME+HOLD",
                "--poke 0x1000=1|outside the memory",
                "--poke 1=256|0 to 255",
                "--palette mauve|amber",
                "--dump-every 5|--dump",
                "--frames -1|from 0",
                "--bogus|--bogus",
                "--platform vip --start 0xFFF|xochip"
            })
    void aWrongFlagSaysWhatWouldBeRight(String flags, String hint) throws IOException {
        assertRefused(chip8(rom("1200"), "--headless", flags), 2, hint);
    }

    @Test
    void filesThatAreNoProgramsAreRefusedByCause() throws IOException {
        assertRefused(chip8(folder.resolve("gone.ch8"), "--headless"), 2, "no such file");
        assertRefused(chip8(folder, "--headless"), 2, "is a folder");
        assertRefused(chip8(rom(""), "--headless"), 2, "is empty");
        assertRefused(chip8(file("big.ch8", new byte[3585]), "--headless --platform schip"), 2, "fits on xochip");
        assertRefused(chip8(file("huge.ch8", new byte[70_000]), "--headless"), 2, "too large");
        assertRefused(
                chip8(
                        file("page.ch8", ("\uFEFF\n\n<!DOCTYPE html>" + " ".repeat(99_999)).getBytes(UTF_8)),
                        "--headless"),
                2,
                "web page");
        assertRefused(chip8(file("zip.ch8", Programs.hex("504B0304")), "--headless"), 2, "ZIP");
    }

    @Test
    void anEndlessDeviceIsRefused() {
        Assumptions.assumeTrue(Files.exists(Path.of("/dev/zero")));
        assertRefused(chip8("/dev/zero --headless"), 2, "device");
    }

    @Test
    void anOutputNeverOverwritesTheProgram() throws IOException {
        Path rom = rom("1200");
        assertRefused(chip8(rom, "--headless --dump", rom), 2, "would overwrite");
        assertThat(rom).hasBinaryContent(Programs.hex("1200"));
    }

    @Test
    void helpHasExamplesAndEveryPalette() {
        assertThat(chip8("--help").out()).contains("Examples:");
        assertThat(chip8("run --help").out())
                .contains("--headless")
                .contains(Palette.ALL.stream().map(Palette::name).toList());
        assertThat(chip8("--version").out()).startsWith("chip8 ");
    }
}
