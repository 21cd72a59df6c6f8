package chip8.core;

import chip8.core.color.ColorLayer;
import chip8.core.color.MegaCanvas;
import chip8.core.color.MegaLayer;
import chip8.core.spec.Display;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The mutable draft of a {@link Screen}. Sprites and scrolling work on 64 pixels at a time. */
@Internal
public final class Canvas {
    /** Part of a {@link Footprint}, if the draft has one. */
    long @Nullable [] changed;

    private final long[] words = new long[Screen.WORDS];
    private final boolean oneGrid;
    private final boolean bigSprites;
    private final int rowsForZero;
    private int width;
    private int height;
    private boolean hires;
    private int planes;

    /** One word a row, a power of two of rows, and the first plane alone: the case that is worth a fast path. */
    private boolean plain;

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

    /** Flips the pixels of a sprite, and returns the value for VF. */
    int draw(Ram ram, int address, int x, int y, int n, boolean wrap) {
        if (!plain || n == 0) {
            return drawAnywhere(ram, address, x, y, n, wrap);
        }
        int top = y & (height - 1);
        int rows = wrap ? n : Math.min(n, height - top);
        long erased = flipByte(ram.read(address), x, top, wrap);
        for (int row = 1; row < n && row < rows; row++) {
            erased |= flipByte(ram.read(address + row), x, (top + row) & (height - 1), wrap);
        }
        // Without a branch, which would be as unpredictable as the picture.
        return (int) ((erased | -erased) >>> 63);
    }

    private long flipByte(long bits, int x, int y, boolean wrap) {
        return flip(y, wrap ? Long.rotateRight(bits << 56, x) : bits << 56 >>> x);
    }

    private int drawAnywhere(Ram ram, int address, int x, int y, int n, boolean wrap) {
        if (isMegaMode()) {
            return mega().draw(ram::read, address, x, y, n) ? 1 : 0;
        }
        int scale = oneGrid && !hires ? 2 : 1;
        int left = (x * scale) & (width - 1);
        // The ETI-660 counts 64 rows, shows 48, and takes each row of a sprite that starts below them for a collision.
        int top = (y * scale) & (2 * Integer.highestOneBit(height - 1) - 1);
        if (top >= height) {
            return n;
        }
        int rows = rowsOf(n);
        int stride = bytesInRow(n);
        int visible = wrap ? rows : Math.min(rows, (height - top) / scale);
        int collisions = 0;
        int source = address;
        for (int base = firstPlane(); base < planesEnd(); base += Screen.WORDS_IN_PLANE, source += rows * stride) {
            for (int row = 0; row < visible; row++) {
                long bits = stride == 2 ? ram.word(source + 2 * row) : ram.read(source + row) << 8;
                int down = top + row * scale;
                int line = base + (down < height ? down : down - height);
                long erased;
                if (scale == 2) {
                    bits = doubled(bits >> 8) << 48;
                    erased = flipRow(line, left, bits, wrap) | flipRow(line + 1, left, bits, wrap);
                } else {
                    erased = flipRow(line, left, bits << 48, wrap);
                }
                collisions += erased == 0 ? 0 : 1;
            }
        }
        return oneGrid && hires ? collisions + rows - visible : Math.min(collisions, 1);
    }

    private long flipRow(int line, int x, long bits, boolean wrap) {
        long erased = flip(line + halfOf(x), bits >>> x);
        // In two steps, because Java takes a shift by 64 as one by 0.
        long spill = bits << 1 << (63 - (x & 63));
        boolean hasWordToTheRight = (x | 63) < width - 1;
        if (spill != 0 && (wrap || hasWordToTheRight)) {
            erased |= flip(line + halfOf((x + Screen.PIXELS_IN_WORD) & (width - 1)), spill);
        }
        return erased;
    }

    /** Where in a plane the half of the screen that holds this column begins. */
    private static int halfOf(int x) {
        return x / Screen.PIXELS_IN_WORD * Screen.WORDS_IN_HALF;
    }

    /** Returns the pixels that went dark. */
    private long flip(int at, long bits) {
        int index = at & (words.length - 1);
        long before = words[index];
        words[index] = before ^ bits;
        if (changed != null) {
            changed[index & (changed.length - 1)] |= bits;
        }
        return before & bits;
    }

    /** Each of the eight bits twice. */
    private static long doubled(long octet) {
        long spread = (octet | octet << 4) & 0x0F0F;
        spread = (spread | spread << 2) & 0x3333;
        spread = (spread | spread << 1) & 0x5555;
        return spread | spread << 1;
    }

    private int rowsOf(int n) {
        return n == 0 ? rowsForZero : n;
    }

    private int bytesInRow(int n) {
        return n == 0 && bigSprites && (hires || !oneGrid) ? 2 : 1;
    }

    private int firstPlane() {
        return (planes & 1) == 0 ? Screen.WORDS_IN_PLANE : 0;
    }

    private int planesEnd() {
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
