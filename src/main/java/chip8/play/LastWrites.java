package chip8.play;

import chip8.core.Cpu;
import chip8.core.Footprint;
import chip8.core.Instruction;
import chip8.core.Op;
import chip8.core.State;
import chip8.core.Status;
import chip8.core.color.MegaLayer;
import chip8.core.spec.Effect;
import java.util.BitSet;

/**
 * For each place, a tick from which on the program has certainly not written it. A search for the last write can start
 * there. Edits in the debugger do not count.
 */
public final class LastWrites {
    private static final int WIDTH = 128;
    private static final int HEIGHT = 64;

    private final Cpu cpu;
    private final long[] bytes;
    private final long[] registers = new long[16];
    private final long[] pixels = new long[WIDTH * HEIGHT];
    private long index;
    private long anyPixel;
    private long anything;

    LastWrites(Cpu cpu, int flatSize) {
        this.cpu = cpu;
        bytes = new long[flatSize];
    }

    public long ofByte(int address) {
        return address < bytes.length ? Math.max(anything, bytes[address]) : Long.MAX_VALUE;
    }

    public long ofRegister(int register) {
        return Math.max(anything, registers[register]);
    }

    public long ofIndex() {
        return Math.max(anything, index);
    }

    public long ofPixel(int x, int y) {
        long own = x < WIDTH && y < HEIGHT ? pixels[y * WIDTH + x] : 0;
        return Math.max(Math.max(anything, anyPixel), own);
    }

    /** Notes the writes that no footprint shows, for a run between two states. */
    void addUntraced(State from, State to) {
        long tick = to.clock().ticks();
        if (from.status() instanceof Status.Waiting waiting) {
            registers[waiting.register()] = tick;
        }
        if (from.status() instanceof Status.InRoutine) {
            anything = tick;
        }
        if (from.screen().width() == MegaLayer.WIDTH) {
            anyPixel = tick;
        }
    }

    /** All of the footprint was made before this tick. */
    void add(Footprint footprint, long tick) {
        addWords(footprint.words, tick);
        addWords(footprint.compiledWords, tick);
        for (int at = footprint.bytes.nextSetBit(0); at >= 0; at = footprint.bytes.nextSetBit(at + 1)) {
            bytes[at] = tick;
        }
        for (int first = 0; first < pixels.length; first += Long.SIZE) {
            for (long bits = footprint.pixelsFrom(first % WIDTH, first / WIDTH); bits != 0; bits &= bits - 1) {
                pixels[first + Long.SIZE - 1 - Long.numberOfTrailingZeros(bits)] = tick;
            }
        }
    }

    private void addWords(BitSet words, long tick) {
        int written = 0;
        for (int word = words.nextSetBit(0); word >= 0; word = words.nextSetBit(word + 1)) {
            Instruction instruction = cpu.decode(word);
            Op op = instruction.op();
            written |= instruction.registersWritten(cpu.quirks());
            if (instruction.changes(Effect.I)) {
                index = tick;
            }
            if (instruction.changes(Effect.SCREEN) && op != Op.DRAW && op != Op.CLEAR) {
                anyPixel = tick;
            }
            if (op == Op.MACHINE_CODE) {
                anything = tick;
            }
        }
        for (; written != 0; written &= written - 1) {
            registers[Integer.numberOfTrailingZeros(written)] = tick;
        }
    }
}
