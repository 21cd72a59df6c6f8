package chip8.desktop;

import chip8.desktop.widgets.Theme;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.function.IntPredicate;

/** Reads what the library shows from Xvfb's framebuffer. It samples few pixels, to leave the processor to the window. */
final class LibraryScreen {
    /** The window as it first opens, in the middle of the display. */
    static final int LEFT = (Stage.WIDTH - 984) / 2;

    static final int RIGHT = Stage.WIDTH - LEFT;
    static final int TOP = (Stage.HEIGHT - 600) / 2;
    static final int BOTTOM = Stage.HEIGHT - TOP;

    /** Between the sidebar and the details. */
    static final int SHELVES_LEFT = LEFT + 184;

    static final int SHELVES_RIGHT = RIGHT - 295;

    private static final int SHELVES_TOP = TOP + 75;
    private static final int SHELVES_BOTTOM = BOTTOM - 45;
    private static final int EMPTY_FRAME = 0x070A0F;

    /** Wider than the bars beside an upright picture. */
    private static final int EMPTY_FRAME_WIDTH = 120;

    private static final int STEP = 8;

    private final IntBuffer pixels;

    LibraryScreen(Path framebuffer) throws IOException {
        long size = 4L * Stage.WIDTH * Stage.HEIGHT;
        try (FileChannel file = FileChannel.open(framebuffer)) {
            pixels = file.map(FileChannel.MapMode.READ_ONLY, file.size() - size, size)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asIntBuffer();
        }
    }

    boolean showsLibrary() {
        return rgb(LEFT + 2, SHELVES_BOTTOM) == Theme.BACKGROUND;
    }

    /** Whether there is anything below the included games. */
    boolean showsFolder() {
        return showsLibrary()
                && hasRun(SHELVES_BOTTOM - 100, SHELVES_LEFT + 200, EMPTY_FRAME_WIDTH, rgb -> rgb != Theme.BACKGROUND);
    }

    boolean lacksThumbnail() {
        return hasRun(SHELVES_TOP, SHELVES_RIGHT, EMPTY_FRAME_WIDTH, rgb -> rgb == EMPTY_FRAME);
    }

    /** Changes when the shelves move. It is taken from their first column. */
    int fingerprint() {
        int hash = 0;
        for (int y = SHELVES_TOP; y < SHELVES_BOTTOM; y += 3) {
            for (int x = SHELVES_LEFT + 20; x < SHELVES_LEFT + 150; x += 2 * STEP) {
                hash = 31 * hash + rgb(x, y);
            }
        }
        return hash;
    }

    private boolean hasRun(int top, int right, int length, IntPredicate wanted) {
        for (int y = top; y < SHELVES_BOTTOM; y += STEP) {
            int run = 0;
            for (int x = SHELVES_LEFT; x < right; x += STEP) {
                run = wanted.test(rgb(x, y)) ? run + STEP : 0;
                if (run >= length) {
                    return true;
                }
            }
        }
        return false;
    }

    private int rgb(int x, int y) {
        return pixels.get(y * Stage.WIDTH + x) & 0xFFFFFF;
    }
}
