package chip8.media;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/** Compresses the pixels of one GIF frame. */
final class Lzw {
    /** The bits in a pixel. */
    static final int DEPTH = 3;

    private static final int CLEAR = 1 << DEPTH;
    private static final int END = CLEAR + 1;
    private static final int MAX_CODES = 4096;
    private static final int NONE = -1;

    private final ByteArrayOutputStream packed = new ByteArrayOutputStream();
    /** By a string's code and a pixel, the code of the string that is longer by that pixel, or 0. */
    private final short[] longer = new short[MAX_CODES << DEPTH];

    private int lastCode = END;
    private int string = NONE;
    private int bits;
    private int bitCount;

    Lzw() {
        write(CLEAR);
    }

    void add(int pixel, int times) {
        for (int done = 0; done < times; done++) {
            if (string == NONE) {
                string = pixel;
            } else if (longer[string << DEPTH | pixel] != 0) {
                string = longer[string << DEPTH | pixel];
            } else {
                write(string);
                learn(pixel);
                string = pixel;
            }
        }
    }

    private void learn(int pixel) {
        longer[string << DEPTH | pixel] = (short) ++lastCode;
        if (lastCode == MAX_CODES - 1) {
            write(CLEAR);
            Arrays.fill(longer, (short) 0);
            lastCode = END;
        }
    }

    byte[] finish() {
        write(string);
        // The reader counts a code for the last string too, which may widen the next.
        lastCode++;
        write(END);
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
