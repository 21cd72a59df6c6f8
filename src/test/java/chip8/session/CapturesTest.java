package chip8.session;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.media.GifRecording;
import chip8.media.Palette;
import chip8.store.Setting;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CapturesTest extends Windowless {
    @BeforeEach
    void drawAZero() throws IOException {
        launch(rom("zero.ch8", "F029 D005 1204"));
        play(2);
    }

    private BufferedImage capture(String name) throws IOException {
        return ImageIO.read(home().captures().resolve(name).toFile());
    }

    private static int topLeft(BufferedImage image) {
        return image.getRGB(0, 0) & 0xFFFFFF;
    }

    @Test
    void aScreenshotHasTheUsersPalette() throws IOException {
        session.storage().set(Setting.PALETTE, "amber");
        captures.screenshot(game());
        captures.finish();
        BufferedImage image = capture("zero.png");
        assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(1024, 512);
        assertThat(topLeft(image)).isEqualTo(Palette.named("amber").rgb(1));
    }

    @Test
    void aSecondScreenshotDoesNotReplaceTheFirst() {
        captures.screenshot(game());
        captures.screenshot(game());
        captures.finish();
        assertThat(home().captures().toFile().list()).hasSize(2).contains("zero.png");
    }

    @Test
    void aRecordingFollowsTheGameUntilItIsStopped() throws IOException {
        captures.toggleRecording(game());
        play(130);
        assertThat(captures.seconds()).isEqualTo(2);
        captures.toggleRecording(game());
        assertThat(captures.seconds()).isEqualTo(-1);
        captures.finish();
        assertThat(topLeft(capture("zero.gif"))).isEqualTo(Palette.DEFAULT.rgb(1));
    }

    @Test
    void aRecordingThatReachesItsLimitIsWritten() {
        captures.toggleRecording(game());
        play(60 * GifRecording.MAX_SECONDS);
        assertThat(captures.seconds()).isEqualTo(-1);
        captures.finish();
        assertThat(home().captures().resolve("zero.gif")).isNotEmptyFile();
    }

    @Test
    void severalThreadsThatFinishAllWaitForOneFile() {
        captures.toggleRecording(game());
        play(30);
        IntStream.range(0, 4).parallel().forEach(thread -> {
            captures.finish();
            assertThat(home().captures().toFile().list()).containsExactly("zero.gif");
        });
    }

    @Test
    void aCaptureThatCannotBeWrittenIsReported() throws IOException {
        Files.createDirectories(home().folder());
        Files.writeString(home().captures(), "a file in the way");
        captures.screenshot(game());
        captures.finish();
        assertThat(notices()).singleElement().asString().contains("captures").doesNotStartWith("Saved");
    }
}
