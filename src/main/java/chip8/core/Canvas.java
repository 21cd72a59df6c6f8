package chip8.core;

import chip8.core.color.ColorLayer;
import chip8.core.color.MegaCanvas;
import chip8.core.color.MegaLayer;
import chip8.core.spec.Display;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The mutable draft of a {@link Screen}. It works on 64 pixels at a time, and {@link Sprites} draws on it. */
@Internal
public final class Canvas {
    /** Part of a {@link Footprint}, if the draft has one. */
    long @Nullable [] changed;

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

    private @Nullable ColorLayer colors;

    /** Stands in for the colours once a program has used MegaChip's instructions. */
    private @Nullable MegaCanvas mega;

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

    public @Nullable ColorLayer colors() {
        if (mega == null) {
            return colors;
        }
        MegaLayer layer = mega.freeze();
        return layer.equals(MegaLayer.POWER_ON) ? null : layer;
    }

    public void setColors(@Nullable ColorLayer layer) {
        colors = layer;
        mega = layer instanceof MegaLayer pages ? new MegaCanvas(pages) : null;
    }

    public boolean isMegaMode() {
        return width == MegaLayer.WIDTH;
    }

    /** MegaChip's pages and registers. */
    public MegaCanvas mega() {
        if (mega == null) {
            mega = new MegaCanvas(MegaLayer.POWER_ON);
        }
        return mega;
    }

    /** Clears the screen. Leaving mega mode returns to the resolution from before it. */
    void setMegaMode(boolean on) {
        mega().turn(on);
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
        return isMegaMode() ? Integer.signum(mega().shownRgb(x, y)) : Screen.pixel(words, x, y);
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

    /** Moves the selected planes down, or up by a negative distance. */
    void scrollDown(int rows) {
        if (isMegaMode()) {
            mega().scrollDown(rows);
            return;
        }
        int gap = Math.abs(rows);
        for (int top = firstPlane(); top < planesEnd(); top += Screen.WORDS_IN_HALF) {
            System.arraycopy(words, top + Math.max(0, -rows), words, top + Math.max(0, rows), height - gap);
            int vacated = rows > 0 ? top : top + height - gap;
            Arrays.fill(words, vacated, vacated + gap, 0);
        }
    }

    /** Moves the selected planes by four pixels. */
    void scrollSideways(boolean toRight) {
        if (isMegaMode()) {
            mega().scrollRight(toRight ? 4 : -4);
            return;
        }
        for (int base = firstPlane(); base < planesEnd(); base += Screen.WORDS_IN_PLANE) {
            for (int at = base; at < base + height; at++) {
                long left = words[at];
                long right = words[at + Screen.WORDS_IN_HALF];
                words[at] = toRight ? left >>> 4 : left << 4 | right >>> 60;
                if (width == 128) {
                    words[at + Screen.WORDS_IN_HALF] = toRight ? right >>> 4 | left << 60 : right << 4;
                }
            }
        }
    }

    /** How many bytes DXYN reads at an address, which in mega mode tells a glyph from a sprite. */
    public int spriteBytes(int address, int n) {
        return isMegaMode() ? mega().spriteBytes(address, n) : Integer.bitCount(planes) * rowsOf(n) * bytesInRow(n);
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
        setColors(screen.colors());
        System.arraycopy(screen.words, 0, words, 0, screen.words.length);
        Arrays.fill(words, screen.words.length, words.length, 0);
        frozen = screen;
        selectPlanes(planeMask);
    }

    public Screen freeze() {
        int length = Screen.usedLength(words);
        ColorLayer layer = colors();
        if (hires != frozen.hires()
                || width != frozen.width()
                || !Objects.equals(layer, frozen.colors())
                || !Arrays.equals(words, 0, length, frozen.words, 0, frozen.words.length)) {
            frozen = new Screen(width, height, hires, Arrays.copyOf(words, length), layer);
        }
        return frozen;
    }
}
