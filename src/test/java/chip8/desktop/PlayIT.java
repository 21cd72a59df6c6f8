package chip8.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.media.Palette;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlayIT extends Stage {
    private static final int AMBER = Palette.named("amber").rgb(1);
    private static final int PIXEL = 10 * 10;

    /** Draws the 8 pixels of a "1"; after a key, that key's digit instead. */
    private static final String ECHO = "6001 00E0 F029 6110 D115 F00A 1202";

    private void awaitLit(int pixels) {
        await(pixels + " lit pixels", () -> pixelsOf(AMBER).size() == pixels * PIXEL);
    }

    @Test
    void aRealKeyPressChangesThePixelsOfTheRealWindow() throws Exception {
        launch(rom(ECHO), "--palette", "amber", "--scale", 10);
        awaitLit(8);
        xdotool("key", "s");
        awaitLit(16);
        xdotool("key", "Up");
        awaitLit(14);
        assertThat(output()).isEmpty();
    }

    @Test
    void theArrowsSteerAGameThatHasKeysOfItsOwn() throws Exception {
        // A "0" that key 4 moves left and key 6 right.
        launch(
                rom("6020 6104 F229 D015 D015 6304 E3A1 70FF 6306 E3A1 7001 D015 6404 F415 F407 3400 121C 1208"),
                "--palette",
                "amber",
                "--scale",
                10);
        awaitLit(14);
        int start = pixelsOf(AMBER).get(0).x;
        await("a move to the left", () -> {
            xdotool("keydown", "Left", "sleep", "0.1", "keyup", "Left");
            return pixelsOf(AMBER).stream().anyMatch(pixel -> pixel.x < start);
        });
    }

    @Test
    void resetLoadsTheRomAgain() throws Exception {
        launch(rom(ECHO), "--palette", "amber", "--scale", 10);
        awaitLit(8);
        xdotool("key", "s");
        awaitLit(16);
        xdotool("key", "ctrl+r");
        awaitLit(8);
    }

    @Test
    void theBeepIsInTheCapturedSoundForItsLength() throws Exception {
        // A second's wait, then 30 frames of sound.
        app = command(rom("603C F015 F007 3000 1204 601E F018 120E"), "--frames", 130)
                .start();
        assertThat(exitStatus()).isZero();
        assertThat(toneSeconds()).isBetween(0.47, 0.55);
    }

    @Test
    void aFaultFreezesThePictureAndIsExplained() throws Exception {
        launch(rom("6001 F029 D115 00FF"), "--platform", "chip8", "--frames", 300);
        awaitTitle("0x0206: opcode 00FF");
        assertThat(exitStatus()).isEqualTo(1);
        assertThat(output()).contains("--platform schip");
    }

    @Test
    void withoutADisplayItPointsToHeadless() throws Exception {
        ProcessBuilder builder = command(rom(ECHO));
        builder.environment().keySet().removeAll(List.of("DISPLAY", "XDG_RUNTIME_DIR"));
        app = builder.start();
        assertThat(exitStatus()).isEqualTo(3);
        assertThat(output()).contains("--headless").hasLineCount(2);
    }
}
