package chip8.media;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import org.jspecify.annotations.Nullable;

/** Writes a looping GIF of enlarged pictures in a palette's four colours. Each frame holds only what has changed. */
final class GifWriter {
    private static final int COLORS = 4;
    private static final int UNCHANGED = COLORS;
    private static final int GLOBAL_TABLE = 0x80;
    private static final int KEEP_FRAME_WITH_TRANSPARENCY = 0x05;

    private final ByteArrayOutputStream file = new ByteArrayOutputStream();
    private final int width;
    private final int height;
    private final int scale;
    private byte @Nullable [] shown;

    /** For pictures of this size, whose pixels become squares of {@code scale}. */
    GifWriter(int width, int height, int scale, Palette palette) {
        this.width = width;
        this.height = height;
        this.scale = scale;
        file.writeBytes("GIF89a".getBytes(US_ASCII));
        words(width * scale, height * scale);
        bytes(GLOBAL_TABLE | (Lzw.DEPTH - 1), 0, 0);
        for (int index = 0; index < 1 << Lzw.DEPTH; index++) {
            int rgb = palette.rgb(index % COLORS);
            bytes(rgb >> 16, rgb >> 8, rgb);
        }
        loopForEver();
    }

    private void loopForEver() {
        bytes(0x21, 0xFF, 11);
        file.writeBytes("NETSCAPE2.0".getBytes(US_ASCII));
        bytes(3, 1, 0, 0, 0);
    }

    /** Adds a picture, given as the palette's indexes row by row, that shows for so many hundredths of a second. */
    void add(byte[] picture, int hundredths) {
        byte[] changes = new byte[picture.length];
        int left = width - 1;
        int top = height - 1;
        int right = 0;
        int bottom = 0;
        for (int at = 0; at < picture.length; at++) {
            boolean same = shown != null && shown[at] == picture[at];
            changes[at] = same ? UNCHANGED : picture[at];
            if (!same) {
                left = Math.min(left, at % width);
                top = Math.min(top, at / width);
                right = Math.max(right, at % width);
                bottom = Math.max(bottom, at / width);
            }
        }
        shown = picture;
        bytes(0x21, 0xF9, 4, KEEP_FRAME_WITH_TRANSPARENCY);
        words(hundredths);
        bytes(UNCHANGED, 0);
        image(changes, left, top, Math.max(1, right - left + 1), Math.max(1, bottom - top + 1));
    }

    private void image(byte[] pixels, int left, int top, int columns, int rows) {
        bytes(0x2C);
        words(left * scale, top * scale, columns * scale, rows * scale);
        bytes(0, Lzw.DEPTH);
        Lzw lzw = new Lzw();
        for (int line = top * scale; line < (top + rows) * scale; line++) {
            for (int x = left; x < left + columns; x++) {
                lzw.add(pixels[line / scale * width + x], scale);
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
