package chip8.host.m6800;

import chip8.host.cpu.CpuModel.RegisterName;
import java.nio.IntBuffer;
import java.util.List;

/** The registers of the 6800, under the names of its manual. */
public final class M6800Registers {
    enum Accumulator {
        A,
        B
    }

    static final List<RegisterName> NAMES = List.of(
            new RegisterName("A", 8),
            new RegisterName("B", 8),
            new RegisterName("X", 16),
            new RegisterName("SP", 16),
            new RegisterName("PC", 16),
            new RegisterName("CC", 8));

    public int a;
    public int b;
    public int x;
    public int sp;
    public int pc;
    public final ConditionCodes flags = new ConditionCodes();

    /** Whether WAI is waiting. */
    public boolean waiting;

    /** Saved states hold the cells in this order. */
    public void load(IntBuffer cells) {
        a = cells.get();
        b = cells.get();
        x = cells.get();
        sp = cells.get();
        pc = cells.get();
        flags.bits = cells.get();
        waiting = cells.get() != 0;
    }

    public void store(IntBuffer cells) {
        cells.put(a).put(b).put(x).put(sp).put(pc).put(flags.bits).put(waiting ? 1 : 0);
    }

    int get(Accumulator accumulator) {
        return accumulator == Accumulator.A ? a : b;
    }

    void set(Accumulator accumulator, int value) {
        if (accumulator == Accumulator.A) {
            a = value;
        } else {
            b = value;
        }
    }

    /** Moves PC over so many bytes, and returns where they are. */
    int skip(int bytes) {
        int address = pc;
        pc = (pc + bytes) & 0xFFFF;
        return address;
    }

    void moveSp(int distance) {
        sp = (sp + distance) & 0xFFFF;
    }
}
