package chip8.media;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.core.Screen;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GifRecordingTest {
    private static Screen screen(IntBinaryOperator pixels) {
        return Screen.of(128, 64, true, pixels);
    }

    private static List<BufferedImage> record(int rotation, Screen... screens) throws IOException {
        GifRecording recording = new GifRecording(60);
        List.of(screens).forEach(screen -> recording.add(screen, Palette.DEFAULT));
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        reader.setInput(ImageIO.createImageInputStream(new ByteArrayInputStream(recording.encode(rotation))));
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

    private static Screen painted(IntBinaryOperator colors) {
        return Painted.over(screen((x, y) -> 1), colors, 0);
    }

    /** The most that a channel of any pixel is off by. */
    private static int worstError(BufferedImage image, Screen screen) {
        int worst = 0;
        for (int y = 0; y < screen.height(); y++) {
            for (int x = 0; x < screen.width(); x++) {
                Color got = new Color(image.getRGB(5 * x, 5 * y));
                Color wanted = new Color(screen.rgb(x, y));
                worst = Math.max(worst, Math.abs(got.getRed() - wanted.getRed()));
                worst = Math.max(worst, Math.abs(got.getGreen() - wanted.getGreen()));
                worst = Math.max(worst, Math.abs(got.getBlue() - wanted.getBlue()));
            }
        }
        return worst;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4, 5, 16, 17, 255, 256})
    void upTo256ColoursAreKeptExactly(int count) throws IOException {
        Random random = new Random(count);
        int[] colors = random.ints(count, 0, 1 << 24).toArray();
        int[] pixels = random.ints(128 * 64, 0, count).toArray();
        Screen screen = painted((x, y) -> colors[pixels[y * 128 + x]]);
        assertThat(worstError(record(0, screen).get(0), screen)).isZero();
    }

    @Test
    void thousandsOfColoursComeOutClose() throws IOException {
        Screen blend = painted((x, y) -> 2 * x << 16 | 4 * y << 8 | (x + y));
        assertThat(worstError(record(0, blend).get(0), blend)).isBetween(1, 16);
    }

    @Test
    void aSmallerScreenIsFittedIntoTheLargest() throws IOException {
        Screen square = Screen.of(64, 64, false, (x, y) -> 1);
        BufferedImage first = record(0, square, square, screen((x, y) -> x % 2)).get(0);
        assertThat(first.getWidth() + "x" + first.getHeight()).isEqualTo("640x320");
        assertThat(IntStream.of(159, 160, 479, 480).map(x -> first.getRGB(x, 0) & 0xFFFFFF))
                .containsExactly(0, Palette.DEFAULT.rgb(1), Palette.DEFAULT.rgb(1), 0);
    }

    @Test
    void aStillPictureFillsARecordingInAMinute() {
        GifRecording recording = new GifRecording(2);
        int frames = 0;
        for (; !recording.isFull(); frames++) {
            recording.add(screen((x, y) -> 0), Palette.DEFAULT);
        }
        assertThat(frames).isEqualTo(120);
    }

    @Test
    void noiseFillsTheMemoryOfARecordingSooner() {
        Random random = new Random(1);
        GifRecording recording = new GifRecording(60, 1_000_000);
        while (!recording.isFull()) {
            recording.add(painted((x, y) -> random.nextInt(1 << 24)), Palette.DEFAULT);
        }
        assertThat(recording.seconds()).isEqualTo(1);
    }

    @Test
    void aLaterFrameHoldsOnlyWhatChanged() throws IOException {
        Screen dark = screen((x, y) -> 0);
        assertThat(record(90, dark, dark, screen((x, y) -> x == 9 && y == 9 ? 1 : 0)))
                .extracting(frame -> frame.getWidth() + "x" + frame.getHeight())
                .containsExactly("320x640", "5x5");
    }
}
