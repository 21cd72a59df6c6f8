package chip8.core.sound;

import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The recording that a MegaChip program last started. A state holds no position in it: that follows from the frame, so it is
 * right after any rewind or load.
 *
 * @param address of the first of its unsigned bytes
 * @param rate in bytes a second
 * @param firstFrame the frame in which it was started
 */
public record Sample(int address, int length, int rate, boolean loops, long firstFrame) {
    /** The rate (2 bytes), the length (3) and a spare byte come before the sound. */
    public static final int HEADER_BYTES = 6;

    private static final int CELLS = 9;

    /** The sample whose header is at an address of a memory. */
    public static Sample at(int header, IntUnaryOperator memory, boolean loops, long frame) {
        int rate = memory.applyAsInt(header) << 8 | memory.applyAsInt(header + 1);
        int length = memory.applyAsInt(header + 2) << 16
                | memory.applyAsInt(header + 3) << 8
                | memory.applyAsInt(header + 4);
        return new Sample(header + HEADER_BYTES, length, rate, loops, frame);
    }

    /** The sample of which {@link #toCells} gave these, or null if they hold none. */
    public static @Nullable Sample ofCells(int[] cells) {
        if (cells.length != CELLS) {
            return null;
        }
        return new Sample(
                (cells[0] & 0x1FF) << 16 | cells[1],
                (cells[2] & 0xFF) << 16 | cells[3],
                cells[4],
                cells[5] != 0,
                (long) cells[6] << 32 | (long) cells[7] << 16 | cells[8]);
    }

    /** As registers of 16 bits, which a state keeps in place of a host CPU's. */
    public int[] toCells() {
        return new int[] {
            address >> 16,
            address & 0xFFFF,
            length >> 16,
            length & 0xFFFF,
            rate,
            loops ? 1 : 0,
            (int) (firstFrame >> 32) & 0xFFFF,
            (int) (firstFrame >> 16) & 0xFFFF,
            (int) firstFrame & 0xFFFF
        };
    }

    /** Whether there is anything to hear, so many seconds after its start. */
    public boolean soundsAt(double seconds) {
        return length > 0 && rate > 0 && seconds >= 0 && (loops || seconds * rate < length);
    }
}
