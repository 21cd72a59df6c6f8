package chip8.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.desktop.ui.MenuBar;
import chip8.desktop.ui.StatusStrip;
import chip8.desktop.video.GameSize;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlacementIT extends Stage {
    private Path remember(String placement) throws IOException {
        return Files.writeString(
                Files.createDirectories(folder.resolve("home")).resolve("settings.json"),
                "{\"version\": 1, \"window\": \"" + placement + "\"}");
    }

    private String window() {
        return xdotool("search", "--onlyvisible", "--class", "chip8");
    }

    private void assertGeometry(String size, String position) {
        assertThat(xdotool("getwindowgeometry", window()))
                .contains("Position: " + position + " ")
                .endsWith(" " + size);
    }

    private void moveAndQuit() throws InterruptedException {
        xdotool("windowsize", window(), 800, 500, "windowmove", window(), 30, 40, "mousemove", 200, 200);
        xdotool("key", "p");
        awaitTitle("paused");
        xdotool("key", "ctrl+q");
        assertThat(exitStatus()).isZero();
    }

    @Test
    void theWindowComesBackWhereItWasLeft() throws Exception {
        launch(rom("7001 1200"));
        moveAndQuit();
        launch();
        assertGeometry("800x500", "30,40");
    }

    @Test
    void itComesBackOnScreenAndNoSmallerThanTheMinimum() throws Exception {
        remember("100x100 at 5000,-3000");
        launch();
        assertGeometry("640x400", "320,160");
    }

    @ParameterizedTest
    @CsvSource({"--scale, 4, 280", "--seed, 1, 984"})
    void aScaleOrAScriptNeitherReadsNorWritesIt(String flag, int value, int width) throws Exception {
        Path settings = remember("700x450 at 5,6");
        launch(rom("7001 1200"), flag, value);
        int height = width / 2 + GameSize.MARGIN + MenuBar.HEIGHT + StatusStrip.HEIGHT;
        assertGeometry(width + "x" + height, (WIDTH - width) / 2 + "," + (HEIGHT - height) / 2);
        moveAndQuit();
        assertThat(settings).content().contains("700x450 at 5,6");
    }
}
