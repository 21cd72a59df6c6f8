package chip8.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import chip8.Programs;
import chip8.core.Speed;
import chip8.octo.project.Preprocessor;
import chip8.rom.format.ProgramFiles;
import chip8.rom.format.ZipPrograms;
import chip8.rom.format.Zips;
import chip8.store.Home;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The options file and the instructions beside a game. */
class CompanionsTest extends Shell {
    private Path rom;

    @BeforeEach
    void writeRom() throws IOException {
        rom = rom("7001 1200");
    }

    @Test
    void whatIsUnknownIsNullAndANameTellsTheRest() throws IOException {
        assertThat(chip8("info --json", rom).out()).contains("\"year\":null", "\"instructions\":null");
        text("MOTH [ANN, 1979].TXT", "4  left\r\n6  right\r\n");
        text("README.txt", "About the folder");
        assertThat(chip8("info --json", file("Moth [Ann, 1979].ch8", Programs.hex("1200")))
                        .out())
                .contains(
                        "\"title\":\"Moth\"", "[\"Ann\"]", "\"year\":1979", "\"instructions\":\"4  left\\n6  right\"");
        assertThat(chip8("info --json", rom).out()).contains("\"instructions\":null");
    }

    @Test
    void theOptionsBeatTheDatabaseAndGiveWayToSavedChoicesAndFlags() throws IOException {
        text("programs.json", """
                [{"title": "Listed", "authors": ["A"], "release": "29.02.1980", "roms": {"%s": {"tickrate": 9, "screenRotation": 90}}}]
                """.formatted(ProgramFiles.load(rom).sha1()));
        text(
                "game.options.json",
                "{\"title\": \"Mine\", \"TickRate\": \"40\", \"fillColor\": \"red\", \"later\": [1]}");
        assertThat(chip8("info --json --database", folder, rom).out())
                .contains("\"title\":\"Mine\"", "[\"A\"]", "\"year\":1980", "\"ipf\":40", "\"rotation\":90", "#FF0000")
                .contains("\"speed\":\"the options file\"")
                .doesNotContain("\"wrap\":\"the options file\"");
        assertThat(chip8(rom, "--headless --frames 1 --dump -").out()).contains("\"instructions\":40,");
        new Home(folder.resolve("home"))
                .saves(ProgramFiles.load(rom))
                .change(saved -> saved.withSpeed(Speed.perFrame(50)));
        assertThat(chip8("info --json", rom).out()).contains("\"ipf\":50");
        assertThat(chip8("info --json --ipf 3", rom).out()).contains("\"ipf\":3");
    }

    @Test
    void theOptionsBeatACartridgesAndAFlagNamesOthers() throws IOException {
        Path cartridge = folder.resolve("game.gif");
        assertThat(chip8("export --to cartridge --ipf 11 --quirk wrap=on", rom, "-o", cartridge)
                        .status())
                .isZero();
        text("game.options.json", "{\"clipQuirks\": true}");
        assertThat(chip8("info --json", cartridge).out()).contains("\"ipf\":11", "\"wrap\":\"off\"");
        assertThat(chip8("info --json --options", text("other.json", "{\"tickrate\": 5}"), cartridge)
                        .out())
                .contains("\"ipf\":5", "\"wrap\":\"on\"");
        assertRefused(chip8("info --options", folder.resolve("none.json"), rom), 2, "none.json: no such file");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "tickrate": 0              | :2:3: tickrate is 0: give the instructions a frame
            "fillColor": "blurple"     | :2:3: fillColor is "blurple": give a colour
            "clipQuirks": "maybe"      | true or false
            "screenRotation": 45       | 0, 90, 180 or 270
            "chip8Platform": "nes"     | xochip
            "chip8Quirks": "wrap=half" | :2:3: chip8Quirks
            "year": "soon"             | give a year
            "title": ["A"]             | give a text
            "authors": [{}]            | give a list of names
            "tickrate" 7               | breaks off at line 2
            """)
    void aWrongValueIsReportedWithItsPlace(String entry, String message) throws IOException {
        text("game.options.json", "{\"description\": \"tickrate\",\n  " + entry + "\n}");
        assertRefused(chip8("info", rom), 2, message);
    }

    @Test
    void theOptionsHaveALimitAndNoOutputOverwritesThem() throws IOException {
        Path options = text("game.options.json", "{}");
        assertRefused(chip8(rom, "--headless --dump", options), 2, "would overwrite");
        text("game.options.json", "{}" + " ".repeat(1 << 20));
        assertRefused(chip8("info", rom), 2, "may have 1 MB");
    }

    @Test
    void aZipsReadmeIsForItsOnlyGameAndANamedTextForItsOwn() throws IOException {
        Map<String, byte[]> members = new HashMap<>(Map.of(
                "a.ch8", Programs.hex("1200"),
                "ReadMe.txt", "General".getBytes(UTF_8),
                "a.options.json", "{\"tickrate\": 5}".getBytes(UTF_8)));
        Path zip = Zips.write(folder.resolve("games.zip"), members);
        assertThat(chip8("info --json", zip).out()).contains("\"instructions\":\"General\"", "\"ipf\":5");
        members.putAll(Map.of("b.ch8", Programs.hex("1202 1200"), "docs/B.TXT", "Own".getBytes(UTF_8)));
        assertThat(ZipPrograms.in(Zips.write(zip, members)))
                .map(member -> member.load(Preprocessor.DEFAULT).about().instructions())
                .containsExactly("", "Own");
    }
}
