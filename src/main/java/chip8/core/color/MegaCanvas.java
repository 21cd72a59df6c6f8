package chip8.core.color;

import java.util.function.IntUnaryOperator;

/** The mutable draft of a {@link MegaLayer}. All drawing goes to the hidden page. Memory is a function of the address. */
public final class MegaCanvas {
    public static final int BYTES_IN_COLOR = 4;

    /** Below this address lie the fonts, which have a bit for each pixel. */
    public static final int FONTS_END = 0x100;

    private static final int GLYPH_PIXEL = Page.pixel(0xFE, ColorTable.WHITE);

    private final PageDraft hidden;
    private Page shown;
    private boolean on;
    private ColorTable palette;
    private int width;
    private int height;
    private Blend blend;
    private int collisionIndex;
    private MegaLayer frozen;

    public MegaCanvas(MegaLayer layer) {
        hidden = new PageDraft(layer.hidden());
        shown = layer.shown();
        on = layer.isShown();
        palette = layer.brush().palette();
        width = layer.brush().width();
        height = layer.brush().height();
        blend = layer.brush().blend();
        collisionIndex = layer.brush().collisionIndex();
        frozen = layer;
    }

    public MegaLayer freeze() {
        Brush brush = new Brush(palette, width, height, blend, collisionIndex);
        MegaLayer layer = new MegaLayer(on, brush, shown, hidden.freeze(frozen.hidden()));
        if (!layer.equals(frozen)) {
            frozen = layer;
        }
        return frozen;
    }

    /** Clears both pages, and keeps the registers. */
    public void turn(boolean megaMode) {
        on = megaMode;
        shown = Page.BLANK;
        clear();
    }

    public int shownRgb(int x, int y) {
        return Page.rgbOf(shown.rows[y][x]);
    }

    public int hiddenRgb(int x, int y) {
        return Page.rgbOf(hidden.pixel(x, y));
    }

    public int spriteWidth() {
        return width;
    }

    public int spriteHeight() {
        return height;
    }

    public int paletteRgb(int index) {
        return palette.rgb(index);
    }

    public void loadPalette(IntUnaryOperator memory, int address, int count) {
        palette = palette.loaded(memory, address, count);
    }

    /** 0 means 256. */
    public void setSpriteWidth(int pixels) {
        width = pixels == 0 ? Brush.LARGEST : pixels;
    }

    /** 0 means 256. */
    public void setSpriteHeight(int pixels) {
        height = pixels == 0 ? Brush.LARGEST : pixels;
    }

    public void setBlend(int number) {
        blend = Blend.numbered(number);
    }

    public void setCollisionIndex(int index) {
        collisionIndex = index;
    }

    /** Shows the hidden page, and keeps it. */
    public void show() {
        shown = hidden.freeze(shown);
    }

    public void clear() {
        hidden.load(Page.BLANK);
    }

    public void scrollDown(int rows) {
        hidden.scrollDown(rows);
    }

    public void scrollRight(int columns) {
        hidden.scrollRight(columns);
    }

    /** How many bytes DXYN reads. */
    public int spriteBytes(int address, int n) {
        return address < FONTS_END ? n : width * height;
    }

    /** Returns whether there was a collision. */
    public boolean draw(IntUnaryOperator memory, int address, int x, int y, int n) {
        if (address < FONTS_END) {
            return flipGlyph(memory, address, x, y, n);
        }
        boolean collided = false;
        for (int row = 0; row < height; row++) {
            int line = (y + row) & 0xFF;
            if (line < Page.HEIGHT) {
                collided |= paintRow(memory, address + row * width, x, hidden.writableRow(line));
            }
        }
        return collided;
    }

    private boolean paintRow(IntUnaryOperator memory, int address, int left, int[] pixels) {
        boolean collided = false;
        for (int column = 0; column < width; column++) {
            int index = memory.applyAsInt(address + column);
            if (index != 0) {
                int x = (left + column) & 0xFF;
                collided |= Page.indexOf(pixels[x]) == collisionIndex;
                pixels[x] = Page.pixel(index, blend.mix(palette.rgb(index), Page.rgbOf(pixels[x])));
            }
        }
        return collided;
    }

    private boolean flipGlyph(IntUnaryOperator memory, int address, int left, int top, int rows) {
        boolean erased = false;
        for (int y = top; y < Math.min(top + rows, Page.HEIGHT); y++) {
            int bits = memory.applyAsInt(address + y - top);
            int[] pixels = hidden.writableRow(y);
            for (int x = left; x < Math.min(left + 8, Page.WIDTH); x++) {
                if ((bits & 0x80 >> (x - left)) != 0) {
                    erased |= pixels[x] != 0;
                    pixels[x] = pixels[x] == 0 ? GLYPH_PIXEL : 0;
                }
            }
        }
        return erased;
    }
}
