package chip8.cli;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.Programs;
import chip8.gameboy.hardware.GameBoy;
import chip8.io.Json;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class PreviewTest extends Shell {
    /** Shows the digit of a key, and beeps. */
    private static final String ECHO = "F00A F029 D115 601E F018 120A";

    private Path exported() throws IOException {
        chip8("export", rom(ECHO), "--to gameboy --platform chip8");
        return folder.resolve("game.gb");
    }

    private Path patched(int address, String bytes) throws IOException {
        return file(
                "other.gb",
                ByteBuffer.wrap(Files.readAllBytes(exported()))
                        .put(address, Programs.hex(bytes))
                        .array());
    }

    @Test
    void aHeadlessRunTakesButtonsAndWritesEveryRecord() throws IOException {
        Path png = folder.resolve("screen.png");
        Path wav = folder.resolve("sound.wav");
        Result result = chip8(
                "run",
                exported(),
                "--headless --frames 60 --button A@10+3 --dump - --scale 1 --screenshot",
                png,
                "--wav",
                wav);
        List<String> screen = Json.texts(result.json().get("screen"));
        assertThat(screen).hasSize(144).allMatch(row -> row.matches("[0-3]{160}"));
        assertThat(List.of(screen.get(40).substring(14, 26), screen.get(42).substring(14, 26)))
                .as("the top of a 6")
                .containsExactly("223333333300", "223300000000");
        assertThat(result.out()).startsWith("{\"frame\":60,\"status\":\"running\",\"serial\":\"\"");
        assertThat(ImageIO.read(png.toFile()).getRGB(16, 40) & 0xFFFFFF).isEqualTo(GameBoy.SHADES.rgb(3));
        assertThat(Programs.toneSeconds(Files.readAllBytes(wav))).isBetween(0.49, 0.52);
    }

    @Test
    void aTraceListsTheInstructionsOfTheSm83() throws IOException {
        assertThat(chip8("run", exported(), "--headless --frames 1 --trace -").out())
                .startsWith("0100  NOP\n0101  JP $0150\n0150  DI\n");
    }

    @Test
    void aCartridgeIsKnownUnderAnyName() throws IOException {
        Path renamed = Files.move(exported(), folder.resolve("game.bin"));
        assertThat(chip8(renamed, "--headless --frames 1").out()).hasLineCount(144);
        assertRefused(chip8("debug", renamed, "--headless"), 2, "is a Game Boy cartridge");
    }

    @Test
    void anUnusedOpcodeEndsTheRun() throws IOException {
        Result result = chip8("run", patched(0x100, "D3"), "--headless --dump -");
        assertRefused(result, 1, "stopped at 0x0100, on the unused opcode 0xD3");
        assertThat(result.json().get("status").getAsString()).isEqualTo("fault");
    }

    @Test
    void whatThePreviewLacksIsSaidOnce() throws IOException {
        Result result = chip8("run", patched(0x150, "3E93 E040 18FE"), "--headless --frames 5");
        assertThat(result.err()).hasLineCount(1).contains("needs sprites; the preview is no general Game Boy emulator");
        assertThat(chip8("run", patched(0x134, "21"), "--headless --frames 0").err())
                .contains("a real Game Boy would not start it");
    }

    @Test
    void whatItCannotRunIsRefused() throws IOException {
        Path game = exported();
        byte[] rom = Files.readAllBytes(game);
        assertRefused(chip8("run", file("cut.gb", Arrays.copyOf(rom, 9000)), "--headless"), 2, "it has 9000 bytes");
        assertRefused(
                chip8("run", file("big.gb", Arrays.copyOf(rom, 1 << 16)), "--headless"),
                2,
                "more than 32 KB; the preview is no general");
        assertRefused(chip8("run", game, "--headless --ipf 5"), 2, "settings are fixed");
        assertRefused(chip8("run", game, "--headless --press 5@1"), 2, "--button");
        assertRefused(chip8("run", game, "--headless --button x@1"), 2, "use one of right, left");
        assertRefused(chip8("run", game, "--headless --screenshot", game), 2, "would overwrite");
        assertRefused(chip8("run", rom(ECHO), "--headless --button a@1"), 2, "--press");
    }
}
