package chip8.core;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A short, immutable row of numbers: registers, a stack or an audio pattern. */
public final class Cells {
    public static final Cells EMPTY = new Cells(new int[0]);

    private final int[] values;

    private Cells(int[] values) {
        this.values = values;
    }

    public static Cells of(int... values) {
        return new Cells(values.clone());
    }

    public static Cells zeros(int size) {
        return new Cells(new int[size]);
    }

    public int size() {
        return values.length;
    }

    public int get(int index) {
        return values[index];
    }

    public int[] toArray() {
        return values.clone();
    }

    void copyTo(int[] target) {
        System.arraycopy(values, 0, target, 0, values.length);
    }

    /** The first values of the source, as this very object if they are the same. */
    Cells updated(int[] source, int size) {
        return Arrays.equals(values, 0, values.length, source, 0, size) ? this : new Cells(Arrays.copyOf(source, size));
    }

    boolean allBelow(int limit) {
        for (int value : values) {
            if (value < 0 || value >= limit) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Cells cells && Arrays.equals(values, cells.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return Arrays.toString(values);
    }
}
