package chip8.media;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.core.Screen;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import org.junit.jupiter.api.Test;

class PictureTest {
    private static Screen bar(int left) {
        return Screen.of(64, 32, false, (x, y) -> y == 5 && x >= left && x < left + 8 ? 1 : 0);
    }

    @Test
    void anErasedSpriteGlowsUntilItIsDrawnAgainAndLeavesNoTrail() {
        Phosphor phosphor = new Phosphor();
        phosphor.show(bar(10), true);
        phosphor.show(bar(99), true);
        assertThat(phosphor.argb(10, 5, Palette.DEFAULT) >>> 24).isEqualTo(255);
        phosphor.show(bar(12), true);
        assertThat(phosphor.argb(10, 5, Palette.DEFAULT) >>> 24).isZero();
        IntStream.range(0, 6).forEach(frame -> phosphor.show(bar(99), true));
        assertThat(phosphor.argb(12, 5, Palette.DEFAULT) >>> 24).isZero();
        assertThat(phosphor.show(bar(99), true))
                .as("a change, once all has faded")
                .isFalse();
    }

    @Test
    void aRecordingHasAPictureForEachChange() throws IOException {
        GifRecording recording = new GifRecording(60);
        IntStream.range(0, 30).forEach(frame -> recording.add(bar(frame / 10 * 8)));
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        reader.setInput(ImageIO.createImageInputStream(new ByteArrayInputStream(recording.encode(Palette.DEFAULT, 0))));
        assertThat(reader.getNumImages(true))
                .as("three places, and the end of two afterglows")
                .isEqualTo(5);
        assertThat(reader.read(0).getRGB(0, 10 * 5) & 0xFFFFFF).isEqualTo(Palette.DEFAULT.rgb(1));
    }
}
