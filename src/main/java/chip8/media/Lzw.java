package chip8.media;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/** Compresses the pixels of one GIF frame. */
final class Lzw {
    private static final int MAX_CODES = 4096;
    private static final int NONE = -1;

    private final ByteArrayOutputStream packed = new ByteArrayOutputStream();
    private final int depth;
    private final int clearCode;
    private final int endCode;
    /** By a string's code and a pixel, the code of the string that is longer by that pixel, or 0. */
    private final short[] longer;

    private int lastCode;
    private int string = NONE;
    private int bits;
    private int bitCount;

    /** For pixels of so many bits, from 2 to 8. */
    Lzw(int depth) {
        this.depth = depth;
        clearCode = 1 << depth;
        endCode = clearCode + 1;
        longer = new short[MAX_CODES << depth];
        lastCode = endCode;
        write(clearCode);
    }

    int depth() {
        return depth;
    }

    void add(int pixel, int times) {
        for (int done = 0; done < times; done++) {
            if (string == NONE) {
                string = pixel;
            } else if (longer[string << depth | pixel] != 0) {
                string = longer[string << depth | pixel];
            } else {
                write(string);
                learn(pixel);
                string = pixel;
            }
        }
    }

    private void learn(int pixel) {
        longer[string << depth | pixel] = (short) ++lastCode;
        if (lastCode == MAX_CODES - 1) {
            write(clearCode);
            Arrays.fill(longer, (short) 0);
            lastCode = endCode;
        }
    }

    byte[] finish() {
        write(string);
        // The reader counts a code for the last string too, which may widen the next.
        lastCode++;
        write(endCode);
        if (bitCount > 0) {
            packed.write(bits);
        }
        return packed.toByteArray();
    }

    private void write(int code) {
        bits |= code << bitCount;
        bitCount += Integer.SIZE - Integer.numberOfLeadingZeros(lastCode);
        for (; bitCount >= 8; bitCount -= 8) {
            packed.write(bits);
            bits >>>= 8;
        }
    }
}
