package chip8.media;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.core.Screen;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import org.junit.jupiter.api.Test;

class GifRecordingTest {
    private static Screen screen(IntBinaryOperator pixels) {
        return Screen.of(128, 64, true, pixels);
    }

    private static List<BufferedImage> record(int rotation, Screen... screens) throws IOException {
        GifRecording recording = new GifRecording(60);
        List.of(screens).forEach(recording::add);
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        reader.setInput(
                ImageIO.createImageInputStream(new ByteArrayInputStream(recording.encode(Palette.DEFAULT, rotation))));
        List<BufferedImage> frames = new ArrayList<>();
        for (int index = 0; index < reader.getNumImages(true); index++) {
            frames.add(reader.read(index));
        }
        return frames;
    }

    private static void assertShows(BufferedImage image, Screen screen) {
        Screen read = screen((x, y) -> Palette.DEFAULT.colors().indexOf(image.getRGB(5 * x + 4, 5 * y + 4) & 0xFFFFFF));
        assertThat(read).isEqualTo(screen);
    }

    @Test
    void aScrollingPatternDoesNotTurnSolid() throws IOException {
        Screen even = screen((x, y) -> (x + y) % 2);
        Screen odd = screen((x, y) -> (x + y + 1) % 2);
        List<BufferedImage> frames = record(0, even, odd, odd, even);
        assertShows(frames.get(0), even);
        assertShows(frames.get(1), odd);
    }

    @Test
    void aFlickeringSpriteStaysLit() throws IOException {
        Screen lit = screen((x, y) -> x < 8 && y < 8 ? 1 : 0);
        Screen dark = screen((x, y) -> 0);
        assertThat(record(0, lit, dark, dark, lit, dark, lit))
                .singleElement()
                .satisfies(frame -> assertShows(frame, lit));
    }

    @Test
    void noiseThatOverflowsTheCodeTableReadsBack() throws IOException {
        Random random = new Random(1);
        Screen noise = screen((x, y) -> random.nextInt(4));
        assertShows(record(0, noise).get(0), noise);
    }

    @Test
    void aLaterFrameHoldsOnlyWhatChanged() throws IOException {
        Screen dark = screen((x, y) -> 0);
        assertThat(record(90, dark, dark, screen((x, y) -> x == 9 && y == 9 ? 1 : 0)))
                .extracting(frame -> frame.getWidth() + "x" + frame.getHeight())
                .containsExactly("320x640", "5x5");
    }
}
