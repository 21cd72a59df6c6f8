package chip8.core.color;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;

/** An immutable picture of mega mode, which shares rows with others. A pixel is 0xIIRRGGBB: its index and its colour. */
final class Page {
    static final int WIDTH = MegaLayer.WIDTH;
    static final int HEIGHT = MegaLayer.HEIGHT;
    static final int[] BLANK_ROW = new int[WIDTH];
    static final Page BLANK = new Page(Collections.nCopies(HEIGHT, BLANK_ROW).toArray(new int[0][]));

    private static final int ROW_BYTES = WIDTH * Integer.BYTES;
    static final int MOST_BYTES = HEIGHT * (1 + ROW_BYTES);

    final int[][] rows;

    Page(int[][] rows) {
        this.rows = rows;
    }

    static Page of(IntBinaryOperator pixels) {
        int[][] rows = new int[HEIGHT][WIDTH];
        for (int y = 0; y < HEIGHT; y++) {
            for (int x = 0; x < WIDTH; x++) {
                rows[y][x] = pixels.applyAsInt(x, y);
            }
        }
        return new Page(rows);
    }

    static int pixel(int index, int rgb) {
        return index << 24 | rgb;
    }

    static int indexOf(int pixel) {
        return pixel >>> 24;
    }

    static int rgbOf(int pixel) {
        return pixel & 0xFFFFFF;
    }

    /** Each row is a 0 if it is blank, and else a 1 and its pixels. */
    void write(ByteBuffer out) {
        for (int[] row : rows) {
            boolean blank = Arrays.equals(row, BLANK_ROW);
            out.put((byte) (blank ? 0 : 1));
            if (!blank) {
                Arrays.stream(row).forEach(out::putInt);
            }
        }
    }

    static Page read(ByteBuffer in) {
        int[][] rows = BLANK.rows.clone();
        for (int y = 0; y < HEIGHT; y++) {
            if (in.get() != 0) {
                rows[y] = new int[WIDTH];
                Arrays.setAll(rows[y], x -> in.getInt());
            }
        }
        return new Page(rows);
    }

    int heapBytes() {
        int bytes = HEIGHT * Integer.BYTES;
        for (int[] row : rows) {
            bytes += row == BLANK_ROW ? 0 : ROW_BYTES;
        }
        return bytes;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Page page && Arrays.deepEquals(rows, page.rows);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(rows);
    }
}
