package chip8.media;

import chip8.core.Screen;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects a game's screens, and turns them into an animated GIF. */
public final class GifRecording {
    public static final int MAX_SECONDS = 60;

    private static final int WIDTH = 640;
    private static final int MAX_BYTES = 10_000_000;
    /** Viewers slow down a GIF that has 60 pictures a second. */
    private static final int FRAMES_PER_PICTURE = 2;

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

    /** A recording that would be too large to share is made narrower. */
    public byte[] encode(Palette palette, int rotation) {
        byte[] file = null;
        for (int scale = WIDTH / screens.get(0).width(); file == null; scale /= 2) {
            file = encode(palette, rotation, scale);
        }
        return file;
    }

    /** Null if it grows too large and a smaller scale is left. Flicker is hidden as in the window, by an afterglow that leaves no trail behind what moves. */
    private byte @Nullable [] encode(Palette palette, int rotation, int scale) {
        Screen first = screens.get(0);
        Phosphor phosphor = new Phosphor();
        phosphor.show(first, true);
        Picture size = Picture.of(first, palette).rotated(rotation);
        GifWriter gif = new GifWriter(size.width(), size.height(), scale, palette);
        byte[] shown = indexes(phosphor, first, rotation);
        int since = 0;
        for (int frame = 1; frame < screens.size(); frame++) {
            if (gif.size() > MAX_BYTES && scale > 1) {
                return null;
            }
            phosphor.show(screens.get(frame), true);
            if (frame % FRAMES_PER_PICTURE == 0) {
                byte[] next = indexes(phosphor, first, rotation);
                if (!Arrays.equals(next, shown)) {
                    gif.add(shown, hundredths(since, frame));
                    shown = next;
                    since = frame;
                }
            }
        }
        gif.add(shown, hundredths(since, Math.max(screens.size(), since + FRAMES_PER_PICTURE)));
        return gif.finish();
    }

    private int hundredths(int from, int to) {
        return to * 100 / framesPerSecond - from * 100 / framesPerSecond;
    }

    /** At the size of the first screen, for the platform may change while recording. */
    private static byte[] indexes(Phosphor phosphor, Screen first, int rotation) {
        Picture picture =
                phosphor.values().resized(first.width(), first.height()).rotated(rotation);
        byte[] indexes = new byte[picture.width() * picture.height()];
        for (int at = 0; at < indexes.length; at++) {
            indexes[at] = (byte) picture.rgb(at % picture.width(), at / picture.width());
        }
        return indexes;
    }
}
