package chip8.core;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;

/** An immutable picture. A pixel has a bit for each plane, so it is 0 or 1, and up to 3 on XO-CHIP. */
public final class Screen {
    /** Words in all: for each of two planes, 64 left half-rows, then 64 right half-rows. */
    static final int WORDS = 256;

    static final int PLANE = 128;
    static final int RIGHT = 64;

    private final int width;
    private final int height;
    private final boolean hires;

    /** Without its trailing zeros, so that a plain CHIP-8 screen takes 32 words. */
    final long[] words;

    Screen(int width, int height, boolean hires, long[] words) {
        this.width = width;
        this.height = height;
        this.hires = hires;
        this.words = words;
    }

    /** A 64x32, 64x64 or 128x64 screen with the pixels that a function of x and y gives. */
    public static Screen of(int width, int height, boolean hires, IntBinaryOperator pixels) {
        if (!(width == 64 && height == 32) && !((width == 64 || width == 128) && height == 64)) {
            throw new IllegalArgumentException("no screen is " + width + "x" + height);
        }
        long[] words = new long[WORDS];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                long pixel = pixels.applyAsInt(x, y);
                words[(x & RIGHT) + y] |= (pixel & 1) << (63 - (x & 63));
                words[PLANE + (x & RIGHT) + y] |= (pixel >> 1 & 1) << (63 - (x & 63));
            }
        }
        return new Screen(width, height, hires, Arrays.copyOf(words, usedLength(words)));
    }

    static int usedLength(long[] words) {
        int length = words.length;
        while (length > 0 && words[length - 1] == 0) {
            length--;
        }
        return length;
    }

    static int pixel(long[] words, int x, int y) {
        int first = (x & RIGHT) + y;
        long low = first < words.length ? words[first] : 0;
        long high = first + PLANE < words.length ? words[first + PLANE] : 0;
        return (int) (low << (x & 63) >>> 63 | high << (x & 63) >>> 63 << 1);
    }

    public int pixel(int x, int y) {
        return pixel(words, Objects.checkIndex(x, width), Objects.checkIndex(y, height));
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** Whether 00FF is in force. On the HP 48 the grid is 128x64 either way. */
    public boolean hires() {
        return hires;
    }

    public int litPixels() {
        int count = 0;
        for (int at = 0; at < Math.min(PLANE, words.length); at++) {
            count += Long.bitCount(words[at] | (at + PLANE < words.length ? words[at + PLANE] : 0));
        }
        return count;
    }

    /** A row as one digit a pixel. */
    public String row(int y) {
        char[] digits = new char[width];
        for (int x = 0; x < width; x++) {
            digits[x] = (char) ('0' + pixel(x, y));
        }
        return new String(digits);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Screen screen
                && width == screen.width
                && height == screen.height
                && hires == screen.hires
                && Arrays.equals(words, screen.words);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(words) + width + height;
    }

    @Override
    public String toString() {
        return "Screen[" + width + "x" + height + ", " + litPixels() + " lit, hash " + hashCode() + "]";
    }
}
