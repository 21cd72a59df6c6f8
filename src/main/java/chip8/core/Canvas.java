package chip8.core;

import chip8.core.color.ColorDraft;
import chip8.core.color.ColorLayer;
import chip8.core.color.MegaLayer;
import chip8.core.spec.Display;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The mutable draft of a {@link Screen}. {@link Sprites} and {@link Scrolling} change it, 64 pixels at a time. */
@Internal
public final class Canvas {
    /** Part of a {@link Footprint}, if the draft has one. */
    long @Nullable [] changed;

    public final ColorDraft colors = new ColorDraft();

    final long[] words = new long[Screen.WORDS];
    final boolean oneGrid;
    private final boolean bigSprites;
    private final int rowsForZero;
    private int width;
    int height;
    private boolean hires;
    private int planes;

    /** One word a row, a power of two of rows, and the first plane alone: the case that is worth a fast path. */
    boolean plain;

    private Screen frozen;

    Canvas(Platform platform, Screen screen) {
        Display display = platform.display();
        oneGrid = display.resolutions() == Display.Resolutions.ON_ONE_GRID;
        bigSprites = display.resolutions() != Display.Resolutions.ONE;
        rowsForZero = display.rowsForZero();
        frozen = screen;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public boolean hires() {
        return hires;
    }

    public int planes() {
        return planes;
    }

    public boolean isMegaMode() {
        return width == MegaLayer.WIDTH;
    }

    /** Clears the screen. Leaving mega mode returns to the resolution from before it. */
    void setMegaMode(boolean on) {
        colors.mega().turn(on);
        if (on) {
            useGrid(MegaLayer.WIDTH, MegaLayer.HEIGHT);
        } else {
            useGridOfResolution();
        }
    }

    /** Dark outside the grid in use. */
    public int pixel(int x, int y) {
        if (x >= width || y >= height) {
            return 0;
        }
        return isMegaMode() ? Integer.signum(colors.mega().shownRgb(x, y)) : Screen.pixel(words, x, y);
    }

    /** Eight pixels of a 64-pixel screen, counted as the hosts' display memory counts them. */
    public int octet(int offset) {
        return (int) (words[offset >> 3] >>> (56 - 8 * (offset & 7))) & 0xFF;
    }

    public void setOctet(int offset, int value) {
        words[offset >> 3] ^= (long) (octet(offset) ^ value) << (56 - 8 * (offset & 7));
    }

    void selectPlanes(int mask) {
        planes = mask;
        plain = width == 64 && planes == 1 && Integer.bitCount(height) == 1;
    }

    void setResolution(boolean high) {
        if (isMegaMode()) {
            return;
        }
        hires = high;
        if (!oneGrid) {
            useGridOfResolution();
        }
    }

    private void useGridOfResolution() {
        useGrid(hires ? 128 : 64, hires ? 64 : 32);
    }

    private void useGrid(int columns, int rows) {
        width = columns;
        height = rows;
        Arrays.fill(words, 0);
        selectPlanes(planes);
    }

    void clear() {
        for (int base = firstPlane(); base < planesEnd(); base += Screen.WORDS_IN_PLANE) {
            for (int at = 0; changed != null && at < changed.length; at++) {
                changed[at] |= words[base + at];
            }
            Arrays.fill(words, base, base + Screen.WORDS_IN_PLANE, 0);
        }
    }

    /** How many bytes DXYN reads at an address, which in mega mode tells a glyph from a sprite. */
    public int spriteBytes(int address, int n) {
        return isMegaMode()
                ? colors.mega().spriteBytes(address, n)
                : Integer.bitCount(planes) * rowsOf(n) * bytesInRow(n);
    }

    int rowsOf(int n) {
        return n == 0 ? rowsForZero : n;
    }

    int bytesInRow(int n) {
        return n == 0 && bigSprites && (hires || !oneGrid) ? 2 : 1;
    }

    int firstPlane() {
        return (planes & 1) == 0 ? Screen.WORDS_IN_PLANE : 0;
    }

    int planesEnd() {
        return (planes & 2) == 0 ? Screen.WORDS_IN_PLANE : Screen.WORDS;
    }

    void load(Screen screen, int planeMask) {
        width = screen.width();
        height = screen.height();
        hires = screen.hires();
        colors.set(screen.colors());
        System.arraycopy(screen.words, 0, words, 0, screen.words.length);
        Arrays.fill(words, screen.words.length, words.length, 0);
        frozen = screen;
        selectPlanes(planeMask);
    }

    public Screen freeze() {
        int length = Screen.usedLength(words);
        ColorLayer layer = colors.get();
        if (hires != frozen.hires()
                || width != frozen.width()
                || !Objects.equals(layer, frozen.colors())
                || !Arrays.equals(words, 0, length, frozen.words, 0, frozen.words.length)) {
            frozen = new Screen(width, height, hires, Arrays.copyOf(words, length), layer);
        }
        return frozen;
    }
}
