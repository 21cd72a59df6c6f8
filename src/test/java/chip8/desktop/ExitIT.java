package chip8.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.media.Palette;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing is lost when the program is ended from outside. */
class ExitIT extends Stage {
    private static final String DIGIT = "F029 D005 7101 1204";

    private List<Path> stored(String ending) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(ending)).toList();
        }
    }

    private void playAndRecord() throws IOException {
        launch(rom(DIGIT), "--palette", "amber");
        await("the picture", () -> !pixelsOf(Palette.named("amber").rgb(1)).isEmpty());
        xdotool("key", "ctrl+g", "sleep", 0.3, "key", "p");
        awaitTitle("paused");
        xdotool("key", "p");
        await("play", () -> !title().contains("paused"));
    }

    private void assertAllIsKept() throws IOException {
        assertThat(stored("resume.state")).as(output()).hasSize(1);
        assertThat(stored(".gif")).as(output()).hasSize(1);
        assertThat(ImageIO.read(stored(".gif").get(0).toFile()).getWidth()).isPositive();
    }

    @Test
    void losingTheDisplayKeepsTheGameAndTheRecording() throws Exception {
        playAndRecord();
        loseDisplay();
        assertThat(exitStatus()).as(output()).isEqualTo(1);
        assertAllIsKept();
        assertThat(output()).contains("the display was lost");
    }

    @ParameterizedTest
    @ValueSource(strings = {"TERM", "HUP"})
    void aLogoutKeepsTheGameAndTheRecording(String signal) throws Exception {
        playAndRecord();
        assertThat(new ProcessBuilder("sh", "-c", "kill -" + signal + " " + app.pid())
                        .start()
                        .waitFor())
                .isZero();
        exitStatus();
        assertAllIsKept();
    }
}
