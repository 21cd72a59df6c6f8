package chip8.media;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import org.jspecify.annotations.Nullable;

/** Writes a looping GIF of enlarged pictures. Each frame holds only what has changed, with a colour table of its own. */
final class GifWriter {
    private static final int EIGHT_BITS_A_CHANNEL = 0x70;
    private static final int LOCAL_TABLE = 0x80;
    private static final int KEEP_FRAME = 0x04;
    private static final int HAS_TRANSPARENCY = 0x01;

    private final ByteArrayOutputStream file = new ByteArrayOutputStream();
    private final int width;
    private final int height;
    private final int scale;
    private @Nullable Picture shown;

    /** For pictures of this size, whose pixels become squares of {@code scale}. */
    GifWriter(int width, int height, int scale) {
        this.width = width;
        this.height = height;
        this.scale = scale;
        file.writeBytes("GIF89a".getBytes(US_ASCII));
        words(width * scale, height * scale);
        bytes(EIGHT_BITS_A_CHANNEL, 0, 0);
        loopForEver();
    }

    private void loopForEver() {
        bytes(0x21, 0xFF, 11);
        file.writeBytes("NETSCAPE2.0".getBytes(US_ASCII));
        bytes(3, 1, 0, 0, 0);
    }

    /** Adds a picture that shows for so many hundredths of a second. */
    void add(Picture picture, int hundredths) {
        int[] changes = new int[width * height];
        int left = width - 1;
        int top = height - 1;
        int right = 0;
        int bottom = 0;
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                boolean same = shown != null && shown.rgb(x, y) == picture.rgb(x, y);
                changes[y * width + x] = same ? ColorTable.TRANSPARENT : picture.rgb(x, y);
                if (!same) {
                    left = Math.min(left, x);
                    top = Math.min(top, y);
                    right = Math.max(right, x);
                    bottom = Math.max(bottom, y);
                }
            }
        }
        shown = picture;
        ColorTable table = new ColorTable(changes);
        bytes(0x21, 0xF9, 4, KEEP_FRAME | (table.hasTransparency() ? HAS_TRANSPARENCY : 0));
        words(hundredths);
        bytes(ColorTable.TRANSPARENT_INDEX, 0);
        image(changes, table, left, top, Math.max(1, right - left + 1), Math.max(1, bottom - top + 1));
    }

    private void image(int[] pixels, ColorTable table, int left, int top, int columns, int rows) {
        bytes(0x2C);
        words(left * scale, top * scale, columns * scale, rows * scale);
        bytes(LOCAL_TABLE | (table.depth() - 1));
        for (int index = 0; index < 1 << table.depth(); index++) {
            int rgb = table.rgb(index);
            bytes(rgb >> 16, rgb >> 8, rgb);
        }
        bytes(table.depth());
        Lzw lzw = new Lzw(table.depth());
        for (int line = top * scale; line < (top + rows) * scale; line++) {
            for (int x = left; x < left + columns; x++) {
                lzw.add(table.indexOf(pixels[line / scale * width + x]), scale);
            }
        }
        byte[] data = lzw.finish();
        for (int from = 0; from < data.length; from += 255) {
            int length = Math.min(255, data.length - from);
            file.write(length);
            file.write(data, from, length);
        }
        bytes(0);
    }

    int size() {
        return file.size();
    }

    byte[] finish() {
        bytes(0x3B);
        return file.toByteArray();
    }

    private void bytes(int... values) {
        for (int value : values) {
            file.write(value);
        }
    }

    private void words(int... values) {
        for (int value : values) {
            bytes(value, value >> 8);
        }
    }
}
