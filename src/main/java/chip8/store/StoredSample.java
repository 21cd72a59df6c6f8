package chip8.store;

import chip8.core.Cells;
import chip8.core.sound.Sample;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A MegaChip sample in a state's file: nine numbers of 16 bits, in the entry that other platforms use for their host. */
final class StoredSample {
    private static final int CELLS = 9;

    private StoredSample() {}

    static Cells write(Sample sample) {
        long frame = sample.firstFrame();
        return Cells.of(
                sample.address() >> 16,
                sample.address() & 0xFFFF,
                sample.length() >> 16,
                sample.length() & 0xFFFF,
                sample.rate(),
                sample.loops() ? 1 : 0,
                (int) (frame >> 32) & 0xFFFF,
                (int) (frame >> 16) & 0xFFFF,
                (int) frame & 0xFFFF);
    }

    /** Null if the numbers hold none. */
    static @Nullable Sample read(Cells cells) {
        if (cells.size() != CELLS) {
            return null;
        }
        if (IntStream.of(cells.toArray()).anyMatch(cell -> cell >>> 16 != 0)) {
            throw new IllegalArgumentException("its sample is impossible");
        }
        return new Sample(
                (cells.get(0) & 0x1FF) << 16 | cells.get(1),
                (cells.get(2) & 0xFF) << 16 | cells.get(3),
                cells.get(4),
                cells.get(5) != 0,
                (long) cells.get(6) << 32 | (long) cells.get(7) << 16 | cells.get(8));
    }
}
