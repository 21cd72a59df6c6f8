package chip8.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.desktop.ui.MenuBar;
import chip8.desktop.ui.StatusStrip;
import chip8.desktop.video.GameSize;
import chip8.desktop.video.GameView;
import chip8.desktop.widgets.Theme;
import chip8.media.Palette;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.joml.Vector2i;
import org.junit.jupiter.api.Test;

class LooksIT extends Stage {
    /** Lights the top left pixel, and waits for a key. */
    private static final String CORNER = "A208 D001 F00A 1204 80";

    private static final int LIT = Palette.named("amber").rgb(1);
    private static final int SCALE = 15;
    private static final int LEFT = (WIDTH - 64 * SCALE) / 2;
    private static final int TOP = (HEIGHT - 32 * SCALE + MenuBar.HEIGHT - StatusStrip.HEIGHT) / 2;

    private Object[] arguments(String look) throws IOException {
        Path home = Files.createDirectories(folder.resolve("home"));
        Files.writeString(home.resolve("settings.json"), "{\"version\": 1, \"look\": \"" + look + "\"}");
        return new Object[] {rom(CORNER), "--palette", "amber", "--scale", SCALE};
    }

    private int redOfPixel(int x, int y) {
        return screen().rgb(LEFT + x * SCALE + SCALE / 2, TOP + y * SCALE + SCALE / 2) >> 16;
    }

    private boolean showsLcd() {
        return redOfPixel(0, 0) < 60 && redOfPixel(3, 3) > 140;
    }

    @Test
    void thePictureKeepsItsScaleInsideAMargin() throws IOException {
        launch(arguments("crisp"));
        await("the pixel", () -> pixelsOf(LIT).size() == SCALE * SCALE);
        assertThat(pixelsOf(LIT).get(0)).isEqualTo(new Vector2i(LEFT, TOP));
        assertThat(screen().rgb(LEFT - GameSize.MARGIN, TOP - GameSize.MARGIN)).isEqualTo(GameView.SURROUND);
    }

    @Test
    void theCrtGlowsAroundALitPixel() throws IOException {
        launch(arguments("crt"));
        await("a glow", () -> redOfPixel(0, 0) > 180 && redOfPixel(1, 0) > redOfPixel(8, 0) + 15);
        assertThat(output()).doesNotContain("shader");
    }

    @Test
    void theKeyboardChoosesTheLcd() throws IOException {
        launch(arguments("crisp"));
        await("the menus", () -> !pixelsOf(Theme.PANEL).isEmpty());
        xdotool("key", "ctrl+comma");
        await("the previews", () -> !pixelsOf(Theme.ACCENT).isEmpty());
        xdotool("key", "--delay", 250, "Down", "Down", "Right", "Right", "Right", "Return", "Escape");
        await("the LCD", this::showsLcd);
    }

    @Test
    void aLookThatDoesNotCompileIsCrispAndSaysSo() throws IOException {
        Path shaders = Files.createDirectories(folder.resolve("broken/chip8/desktop/video"));
        Files.writeString(shaders.resolve("crt.frag"), "not a shader");
        ProcessBuilder builder = command(arguments("crt"));
        List<String> words = builder.command();
        words.set(1, "-cp");
        words.set(2, folder.resolve("broken") + File.pathSeparator + words.get(2));
        words.add(3, "chip8.cli.Main");
        app = builder.start();
        await("the crisp pixel", () -> pixelsOf(LIT).size() == SCALE * SCALE);
        assertThat(output()).containsOnlyOnce("the CRT look does not work here");
    }
}
