package chip8.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import chip8.core.Speed;
import chip8.rom.format.ProgramFiles;
import chip8.store.Home;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class InfoTest extends Shell {
    private Path rom;

    @BeforeEach
    void writeDatabase() throws IOException {
        rom = rom("1200");
        file("programs.json", """
                [{"title": "Loop", "authors": ["A"], "roms": {"%s": {"platforms": [], "tickrate": 9, "screenRotation": 90,
                  "quirkyPlatforms": {"superchip": {"shift": false}}, "keys": {"up": 2}, "colors": {"pixels": ["#102030"]}}}}]
                """.formatted(ProgramFiles.load(rom).sha1()).getBytes(UTF_8));
    }

    @Test
    void theVipsTimingNeedsAVipAndGivesWayToASpeed() {
        assertThat(chip8("info --json --timing VIP --font eti660", rom).out())
                .contains("\"platform\":\"vip\"", "\"timing\":\"vip\"", "\"font\":\"eti660\"");
        assertThat(chip8("info --json --timing vip --hz 500", rom).out()).contains("\"timing\":\"instructions\"");
        assertThat(chip8("info --json --platform vip", rom).out()).contains("\"timing\":\"instructions\"");
        assertThat(chip8("info --timing vip --platform schip", rom).status()).isEqualTo(2);
    }

    @Test
    void theDatabaseCountsOnceInstalled() {
        assertThat(chip8("info", rom).out()).contains("detected: it uses only CHIP-8 instructions");
        assertThat(chip8("database install", folder).status()).isZero();
        assertThat(chip8("info --json", rom).out())
                .contains(
                        "\"title\":\"Loop\"",
                        "\"platform\":\"schip\"",
                        "\"ipf\":9",
                        "\"shift-vx\":\"off\"",
                        "\"Up\":2",
                        "#102030",
                        "\"rotation\":90");
        assertThat(chip8("info --json --no-database", rom).out())
                .contains("\"title\":\"game\"", "\"platform\":\"chip8\"");
    }

    @Test
    void aFlagBeatsASavedChoiceWhichBeatsTheDatabaseAndIsIgnoredHeadless() {
        new Home(folder.resolve("home"))
                .saves(ProgramFiles.load(rom))
                .change(saved -> saved.withSpeed(Speed.perFrame(50)));
        assertThat(chip8("info", rom, "--database", folder).out())
                .containsPattern("50 instructions a frame +\\(your choice");
        assertThat(chip8("info", rom, "--ipf 3 --database", folder).out())
                .containsPattern("3 instructions a frame +\\(a flag");
        assertThat(chip8(rom, "--headless --frames 1 --dump - --database", folder)
                        .out())
                .contains("\"instructions\":9,");
    }

    @Test
    void aFolderWithoutTheDatabaseIsRefused() {
        assertRefused(chip8("info", rom, "--database", folder.resolve("nowhere")), 2, "programs.json");
    }
}
