package chip8.core.color;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** MegaChip's palette: an immutable colour for each index. */
final class ColorTable {
    static final int WHITE = 0xFFFFFF;
    static final int SIZE = 256;
    static final int BYTES = SIZE * Integer.BYTES;
    static final ColorTable POWER_ON = of(index -> index == 1 ? WHITE : 0);

    private final int[] colors;

    private ColorTable(int[] colors) {
        this.colors = colors;
    }

    private static ColorTable of(IntUnaryOperator colorOfIndex) {
        int[] colors = new int[SIZE];
        Arrays.setAll(colors, colorOfIndex);
        return new ColorTable(colors);
    }

    int rgb(int index) {
        return colors[index];
    }

    /** With colours 1 to {@code count} from memory, where each is an alpha that is ignored, red, green and blue. */
    ColorTable loaded(IntUnaryOperator memory, int address, int count) {
        int[] loaded = colors.clone();
        for (int index = 1, at = address; index <= count; index++, at += MegaCanvas.BYTES_IN_COLOR) {
            loaded[index] =
                    memory.applyAsInt(at + 1) << 16 | memory.applyAsInt(at + 2) << 8 | memory.applyAsInt(at + 3);
        }
        return Arrays.equals(loaded, colors) ? this : new ColorTable(loaded);
    }

    void write(ByteBuffer out) {
        Arrays.stream(colors).forEach(out::putInt);
    }

    static ColorTable read(ByteBuffer in) {
        return of(index -> Page.rgbOf(in.getInt()));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ColorTable table && Arrays.equals(colors, table.colors);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(colors);
    }
}
