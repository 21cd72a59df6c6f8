package chip8.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.desktop.widgets.Theme;
import chip8.media.Palette;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class PromptsIT extends Stage {
    private static final int LIT = Palette.named("amber").rgb(1);

    /** Draws the 14 pixels of a "0". After a key it adds the 8 of a "1", and parks. */
    private static final String ONE_TURN = "F029 D005 F10A 6001 F029 6208 D205 120E";

    private void awaitLit(int pixels) {
        await(pixels + " lit pixels", () -> pixelsOf(LIT).size() == pixels * 15 * 15);
    }

    @Test
    void spacePlaysAnEndedGameAgain() throws Exception {
        launch(rom(ONE_TURN), "--palette", "amber", "--scale", 15);
        awaitLit(14);
        xdotool("key", "w");
        awaitLit(22);
        awaitTitle("Space starts it again");
        xdotool("key", "space", "sleep", 0.5);
        awaitLit(14);
        assertThat(title()).isEqualTo("game - chip8");
    }

    @Test
    void aResumedGameWaitsForAKeyThatItDoesNotGet() throws Exception {
        Path game = rom(ONE_TURN);
        launch(game, "--palette", "amber", "--scale", 15);
        awaitLit(14);
        xdotool("key", "ctrl+q");
        assertThat(exitStatus()).isZero();

        launch(game, "--palette", "amber", "--scale", 15);
        awaitLit(14);
        await("the prompt", () -> !pixelsOf(Theme.RAISED).isEmpty());
        xdotool("key", "ctrl", "key", "m", "sleep", 0.3);
        assertThat(title()).contains("press any key");

        xdotool("key", "w", "sleep", 0.5);
        await("play", () -> title().equals("game - chip8"));
        awaitLit(14);
        xdotool("key", "w");
        awaitLit(22);
    }
}
