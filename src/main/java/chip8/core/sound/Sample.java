package chip8.core.sound;

import java.util.function.IntUnaryOperator;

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

    /** The sample whose header is at an address of a memory. */
    public static Sample at(int header, IntUnaryOperator memory, boolean loops, long frame) {
        int rate = memory.applyAsInt(header) << 8 | memory.applyAsInt(header + 1);
        int length = memory.applyAsInt(header + 2) << 16
                | memory.applyAsInt(header + 3) << 8
                | memory.applyAsInt(header + 4);
        return new Sample(header + HEADER_BYTES, length, rate, loops, frame);
    }

    /** Whether there is anything to hear, so many seconds after its start. */
    public boolean soundsAt(double seconds) {
        return length > 0 && rate > 0 && seconds >= 0 && (loops || seconds * rate < length);
    }
}
