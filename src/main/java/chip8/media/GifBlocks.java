package chip8.media;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;

/** The blocks of a looping GIF file, written one after the other. */
final class GifBlocks {
    static final int KEEP_FRAME = 0x04;

    private static final int HAS_TABLE = 0x80;
    private static final int EIGHT_BITS_A_CHANNEL = 0x70;

    private final ByteArrayOutputStream file = new ByteArrayOutputStream();

    /** A table of colours has a power of two of them; an empty one is left out. */
    GifBlocks(int width, int height, int[] globalColors) {
        file.writeBytes("GIF89a".getBytes(US_ASCII));
        words(width, height);
        bytes(EIGHT_BITS_A_CHANNEL | tableBits(globalColors), 0, 0);
        table(globalColors);
        loopForEver();
    }

    private void loopForEver() {
        bytes(0x21, 0xFF, 11);
        file.writeBytes("NETSCAPE2.0".getBytes(US_ASCII));
        bytes(3, 1, 0, 0, 0);
    }

    /** How the next image is shown. */
    void control(int flags, int hundredths, int transparentIndex) {
        bytes(0x21, 0xF9, 4, flags);
        words(hundredths);
        bytes(transparentIndex, 0);
    }

    void image(int left, int top, int width, int height, int[] localColors, Lzw pixels) {
        bytes(0x2C);
        words(left, top, width, height);
        bytes(tableBits(localColors));
        table(localColors);
        bytes(pixels.depth());
        byte[] data = pixels.finish();
        for (int from = 0; from < data.length; from += 255) {
            int length = Math.min(255, data.length - from);
            file.write(length);
            file.write(data, from, length);
        }
        bytes(0);
    }

    private static int tableBits(int[] colors) {
        return colors.length == 0 ? 0 : HAS_TABLE | (Integer.numberOfTrailingZeros(colors.length) - 1);
    }

    private void table(int[] colors) {
        for (int rgb : colors) {
            bytes(rgb >> 16, rgb >> 8, rgb);
        }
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
