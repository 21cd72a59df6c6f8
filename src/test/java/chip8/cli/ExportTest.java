package chip8.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import chip8.Programs;
import chip8.core.Speed;
import chip8.octo.Cartridge;
import chip8.rom.Choices;
import chip8.rom.Role;
import chip8.rom.format.ProgramFiles;
import chip8.session.export.ExportFormat;
import chip8.store.Home;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExportTest extends Shell {
    private static final String DRAWS = "C00F F029 D005 7101 F155 1200";

    private Cartridge cartridge() throws IOException {
        return Cartridge.read(Files.readAllBytes(folder.resolve("game.gif"))).orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--platform chip8 --ipf 7",
                "--platform schip-1.0 --hz 700 --quirk cyclic-stack=on",
                "--timing vip --font vip",
                "--platform xochip --quirk wrap=off,vf-reset=on"
            })
    void aCartridgePlaysHereExactlyAsItsGameDid(String flags) throws IOException {
        Path rom = rom(DRAWS);
        assertThat(chip8("export", rom, "--to cartridge", flags).status()).isZero();
        String run = "--headless --frames 40 --dump -";
        assertThat(chip8("run", folder.resolve("game.gif"), run).json())
                .isEqualTo(chip8("run", rom, run, flags).json());
    }

    @Test
    void octoGetsTheNearestOptionsAndTheAuthorIsToldOfTheRest() throws IOException {
        Result result = chip8("export", rom(DRAWS), "--to CARTRIDGE --platform schip-1.0 --hz 700 --palette octo");
        assertThat(result.err()).contains("Octo lacks index=x and display-wait=lores and the HP 48's way of drawing");
        assertThat(cartridge().options())
                .containsAllEntriesOf(Map.of(
                        "tickrate",
                        "12",
                        "shiftQuirks",
                        "true",
                        "loadStoreQuirks",
                        "true",
                        "clipQuirks",
                        "true",
                        "vBlankQuirks",
                        "true",
                        "logicQuirks",
                        "false",
                        "jumpQuirks",
                        "true",
                        "fillColor",
                        "#FFCC00",
                        "backgroundColor",
                        "#996600",
                        "maxSize",
                        "3584"));
    }

    @Test
    void aProjectIsJoinedAndKeepsItsTextOverSeveralFrames() throws IOException {
        String comment = "# é ☃ 🎮 \"quoted\" \\ <b>\n".repeat(1000);
        file("data.8o", (comment + ": dot 0x80").getBytes(UTF_8));
        Path main = source(": main\n:if BIG\nhires\n:end\ni := dot loop again\n:include \"data.8o\"\n");
        assertThat(chip8("export", main, "--to cartridge --define BIG").err()).isEmpty();
        assertThat(cartridge().program()).contains(comment, "hires").doesNotContain("\n:include", "\n:if");
        assertThat(ProgramFiles.load(folder.resolve("game.gif")).rom()).isEqualTo(Programs.hex("00FF A206 1204 80"));
    }

    @Test
    void theLabelShowsTheTitleScreen() throws IOException {
        chip8("export", rom("F029 D005 1204"), "--to cartridge --palette white");
        BufferedImage label = ImageIO.read(folder.resolve("game.gif").toFile());
        assertThat(List.of(label.getWidth(), label.getHeight())).containsExactly(160, 128);
        assertThat(IntStream.range(0, 5).map(pixel -> label.getRGB(16 + 2 * pixel, 23) >> 7 & 1))
                .containsExactly(1, 0, 0, 1, 0);
    }

    @Test
    void theUsersSavedChoicesGoWithTheGame() throws IOException {
        Path rom = rom(DRAWS);
        Choices chosen =
                Choices.NONE.withSpeed(Speed.perFrame(21)).withRotation(90).withRoles(Map.of(Role.UP, 0xA));
        new Home(folder.resolve("home")).saves(ProgramFiles.load(rom)).change(old -> chosen);
        chip8("export", rom, "--to cartridge");
        Choices carried =
                ProgramFiles.load(folder.resolve("game.gif")).options().choices();
        assertThat(List.of(carried.speed(), carried.rotation(), carried.roles()))
                .containsExactly(chosen.speed(), 90, chosen.roles());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            F201 1202              | --to gameboy                   | is for XO-CHIP (detected:
            F00A 0206 1204 D4      | --to gameboy                   | calls machine code at 0x0206, which a Game Boy cannot run
            F00A 0300              | --to gameboy --platform chip8  | calls machine code at 0x0300
            3001 1202 0208 1206 D4 | --to cartridge --platform vip  | calls machine code at 0x0208, which Octo cannot run
            1200                   | --to gameboy --platform eti660 | runs only CHIP-8 and SUPER-CHIP
            1200                   | --to cartridge --platform chip10 | Octo runs only
            1300                   | --to cartridge --start 0x300   | starts at 0x0300
            1200                   | --to cartridge --poke 0x300=1  | --poke
            1200                   | --to nes                       | use one of cartridge, gameboy
            1200                   | --to gameboy -o -              | name of a file
            """)
    void whatCannotBeExportedIsRefusedAndNothingIsWritten(String program, String flags, String reason)
            throws IOException {
        assertRefused(chip8("export", rom(program), flags), 2, reason);
        assertThat(folder.toFile().list()).containsExactly("game.ch8");
    }

    @ParameterizedTest
    @EnumSource
    void theDefaultNameReplacesOnlyAnEarlierExport(ExportFormat format) throws IOException {
        Path rom = rom(DRAWS);
        Path own = file("game." + format.extension(), "GIF89a, a recording".getBytes(UTF_8));
        assertRefused(chip8("export", rom, "--to", format), 2, "name it with -o");
        assertRefused(chip8("export", rom, "--to", format, "-o", rom), 2, "would overwrite");
        assertThat(own).hasContent("GIF89a, a recording");
        assertThat(chip8("export", rom, "--to", format, "-o", own).status()).isZero();
        assertThat(chip8("export", rom, "--to", format).out()).isEqualTo(own + ": " + Files.size(own) + " bytes\n");
    }

    @Test
    void aGameBoyThatIsTooSlowGivesAWarningWithItsSpeed() throws IOException {
        assertThat(chip8("export", rom(DRAWS), "--to gameboy --platform chip8 --ipf 30")
                        .err())
                .isEmpty();
        Result fast = chip8("export", rom(DRAWS), "--to gameboy --platform chip8 --ipf 1000");
        assertThat(fast.err())
                .containsPattern("asks for 1000 instructions a frame, and a Game Boy reaches about \\d{2,3},");
        assertThat(fast.status()).isZero();
    }
}
