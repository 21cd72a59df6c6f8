package chip8.media;

import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;

/** Reads the colours of a GIF's pixels, frame after frame. ImageIO would do it, but it hangs beside GLFW on macOS. */
public final class GifPixels {
    private static final int MAX_CODES = 4096;
    private static final int IMAGE = 0x2C;
    private static final int EXTENSION = 0x21;

    private final ByteBuffer file;
    private final int[] globalPalette;

    /** Throws {@link BufferUnderflowException}, here and later, where the file is cut short. */
    public GifPixels(byte[] bytes) {
        file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        file.get(new byte["GIF89a".length() + 4]);
        int flags = file.get();
        file.getShort();
        globalPalette = palette(flags, new int[256]);
    }

    /** Offers each pixel's RGB until the taker wants no more, or the frames end. */
    public void read(IntPredicate taker) {
        for (int block = file.get(); block == IMAGE || block == EXTENSION; block = file.get()) {
            if (block == EXTENSION) {
                file.get();
                subBlocks();
                continue;
            }
            file.getInt();
            long pixels = (long) file.getChar() * file.getChar();
            int[] palette = palette(file.get(), globalPalette);
            int depth = file.get();
            if (depth < 1 || depth > 8 || !expand(subBlocks(), depth, pixels, index -> taker.test(palette[index]))) {
                return;
            }
        }
    }

    private int[] palette(int flags, int[] otherwise) {
        if ((flags & 0x80) == 0) {
            return otherwise;
        }
        int[] colors = new int[256];
        for (int index = 0; index < 2 << (flags & 7); index++) {
            colors[index] = (file.get() & 0xFF) << 16 | (file.get() & 0xFF) << 8 | (file.get() & 0xFF);
        }
        return colors;
    }

    private byte[] subBlocks() {
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        for (int length = file.get() & 0xFF; length > 0; length = file.get() & 0xFF) {
            byte[] block = new byte[length];
            file.get(block);
            data.writeBytes(block);
        }
        return data.toByteArray();
    }

    /** Undoes LZW, and says whether reading may go on. */
    private static boolean expand(byte[] data, int depth, long pixels, IntPredicate taker) {
        int clear = 1 << depth;
        List<byte[]> strings = new ArrayList<>();
        for (int index = 0; index < clear + 2; index++) {
            strings.add(new byte[] {(byte) index});
        }
        BitSet bits = BitSet.valueOf(data);
        byte[] previous = null;
        long left = pixels;
        for (int at = 0; left > 0; ) {
            int width = Math.min(12, 32 - Integer.numberOfLeadingZeros(strings.size()));
            int code = 0;
            for (int bit = 0; bit < width; bit++) {
                code |= bits.get(at++) ? 1 << bit : 0;
            }
            if (at > 8 * data.length || code == clear + 1 || code > strings.size() - (previous == null ? 1 : 0)) {
                return false;
            }
            if (code == clear) {
                strings.subList(clear + 2, strings.size()).clear();
                previous = null;
                continue;
            }
            if (previous != null && strings.size() < MAX_CODES) {
                byte[] longer = Arrays.copyOf(previous, previous.length + 1);
                strings.add(longer);
                longer[previous.length] = strings.get(code)[0];
            }
            previous = strings.get(code);
            for (int index = 0; index < previous.length && left > 0; index++, left--) {
                if (!taker.test(previous[index] & 0xFF)) {
                    return false;
                }
            }
        }
        return true;
    }
}
