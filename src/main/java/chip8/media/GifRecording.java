package chip8.media;

import chip8.core.Screen;
import com.squareup.gifencoder.GifEncoder;
import com.squareup.gifencoder.ImageOptions;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;

/** Collects a game's screens, and turns them into an animated GIF. */
public final class GifRecording {
    public static final int MAX_SECONDS = 60;

    private static final int WIDTH = 256;

    private final List<Screen> screens = new ArrayList<>();
    private final int framesPerSecond;

    public GifRecording(int framesPerSecond) {
        this.framesPerSecond = framesPerSecond;
    }

    public void add(Screen screen) {
        screens.add(screen);
    }

    public int seconds() {
        return screens.size() / framesPerSecond;
    }

    /** Viewers do not play 60 pictures a second, so each shows two frames at once, which also hides flicker. */
    public byte[] encode(Palette palette, int rotation) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        Screen first = screens.get(0);
        int height = WIDTH * first.height() / first.width();
        boolean upright = rotation % 180 == 0;
        try {
            GifEncoder encoder = new GifEncoder(file, upright ? WIDTH : height, upright ? height : WIDTH, 0);
            for (int from = 0; from < screens.size(); ) {
                Screen shown = merged(from);
                int to = from + 2;
                while (to < screens.size() && merged(to).equals(shown)) {
                    to += 2;
                }
                Picture picture =
                        Picture.of(shown, palette).resized(WIDTH, height).rotated(rotation);
                int hundredths = to * 100 / framesPerSecond - from * 100 / framesPerSecond;
                encoder.addImage(
                        IntStream.range(0, WIDTH * height)
                                .map(at -> picture.rgb(at % picture.width(), at / picture.width()))
                                .toArray(),
                        picture.width(),
                        new ImageOptions().setDelay(10L * hundredths, TimeUnit.MILLISECONDS));
                from = to;
            }
            encoder.finishEncoding();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return file.toByteArray();
    }

    private Screen merged(int frame) {
        Screen one = screens.get(frame);
        Screen two = screens.get(Math.min(frame + 1, screens.size() - 1));
        return one.equals(two) || one.width() != two.width() || one.height() != two.height()
                ? two
                : Screen.of(
                        one.width(),
                        one.height(),
                        one.hires(),
                        (x, y) -> two.pixel(x, y) != 0 ? two.pixel(x, y) : one.pixel(x, y));
    }
}
