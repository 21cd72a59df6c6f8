package chip8.media;

import chip8.core.Screen;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects a game's screens, and turns them into an animated GIF. */
public final class GifRecording {
    public static final int MAX_SECONDS = 60;

    private static final int WIDTH = 640;
    private static final int MAX_FILE_BYTES = 10_000_000;
    private static final int MAX_KEPT_BYTES = 32_000_000;
    /** Viewers slow down a GIF that has 60 pictures a second. */
    private static final int FRAMES_PER_PICTURE = 2;

    /** A picture that differs from the one before, and the frame at which it appeared. */
    private record Change(int frame, PackedPicture picture) {}

    private final List<Change> changes = new ArrayList<>();
    private final Phosphor phosphor = new Phosphor();
    private final int framesPerSecond;
    private final int maxKeptBytes;
    private @Nullable Picture last;
    private int frames;
    private int keptBytes;

    public GifRecording(int framesPerSecond) {
        this(framesPerSecond, MAX_KEPT_BYTES);
    }

    GifRecording(int framesPerSecond, int maxKeptBytes) {
        this.maxKeptBytes = maxKeptBytes;
        this.framesPerSecond = framesPerSecond;
    }

    /** Flicker is hidden as in the window, by an afterglow that leaves no trail behind what moves. */
    public void add(Screen screen, Palette palette) {
        phosphor.show(screen, true);
        if (frames % FRAMES_PER_PICTURE == 0) {
            Picture picture = phosphor.withoutFading(palette);
            if (last == null || !picture.looksLike(last)) {
                PackedPicture packed = new PackedPicture(picture);
                changes.add(new Change(frames, packed));
                keptBytes += packed.bytes();
                last = picture;
            }
        }
        frames++;
    }

    public int seconds() {
        return frames / framesPerSecond;
    }

    /** Whether it has reached its limit of time or of memory. */
    public boolean isFull() {
        return seconds() >= MAX_SECONDS || keptBytes >= maxKeptBytes;
    }

    /** It has the shape of its largest screen. A recording that would be too large to share is made narrower. */
    public byte[] encode(int rotation) {
        PackedPicture largest = changes.stream()
                .map(Change::picture)
                .max(Comparator.comparingInt(PackedPicture::area))
                .orElseThrow();
        byte[] file = null;
        for (int scale = WIDTH / largest.width(); file == null; scale /= 2) {
            file = encode(largest, rotation, scale);
        }
        return file;
    }

    /** Null if it grows too large and a smaller scale is left. */
    private byte @Nullable [] encode(PackedPicture largest, int rotation, int scale) {
        Picture size = largest.unpack().rotated(rotation);
        GifWriter gif = new GifWriter(size.width(), size.height(), scale);
        for (int index = 0; index < changes.size(); index++) {
            if (gif.size() > MAX_FILE_BYTES && scale > 1) {
                return null;
            }
            Change change = changes.get(index);
            int until = index + 1 < changes.size()
                    ? changes.get(index + 1).frame()
                    : Math.max(frames, change.frame() + FRAMES_PER_PICTURE);
            Picture picture = change.picture().unpack().letterboxed(largest.width(), largest.height());
            gif.add(picture.rotated(rotation), hundredths(change.frame(), until));
        }
        return gif.finish();
    }

    private int hundredths(int from, int to) {
        return to * 100 / framesPerSecond - from * 100 / framesPerSecond;
    }
}
