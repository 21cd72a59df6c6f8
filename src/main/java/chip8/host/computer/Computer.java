package chip8.host.computer;

import chip8.core.Draft;
import chip8.core.Host;
import chip8.core.State;
import chip8.core.Status;
import chip8.host.cpu.Disassembled;
import java.util.Arrays;
import java.util.List;

/**
 * The one mechanism behind 0NNN. A call lays the CHIP-8 machine out in memory as the original interpreter had it; the
 * host CPU runs; and whenever it pauses, the machine is read back, so that every state in between is a whole one.
 */
public abstract class Computer implements Host {
    /** The cells of the host's part of a state: the CPU's registers, then these, then the devices' from {@link #DEVICES}. */
    static final int CALLED_FROM = 24;

    public static final int SOUNDED = 25;
    public static final int DEVICES = 26;

    private static final int CELLS = 34;
    private static final int DISPLAY_BYTES = 256;

    /** A register of the host CPU, and its cell. */
    public record Register(String name, int cell, int max) {}

    protected final byte[] firmware;
    private final int variables;

    protected Computer(byte[] firmware, int variables) {
        this.firmware = firmware.clone();
        this.variables = variables;
    }

    public abstract String cpuName();

    public abstract List<Register> registers();

    /** The address of the host's next instruction. */
    public abstract int pc(Draft draft);

    public abstract Disassembled disassemble(Draft draft, int address);

    protected abstract void powerOn(Draft draft);

    /** Sets the registers and the stack up for a routine. */
    protected abstract void enter(Draft draft, int address);

    /** Copies timers and I to where the host keeps them. */
    protected abstract void layOut(Draft draft);

    /** Copies them back. */
    public abstract void readBack(Draft draft);

    /** Takes PC and the stack back. */
    protected abstract void leave(Draft draft);

    protected abstract int display(Draft draft);

    protected abstract boolean hasReturned(Draft draft);

    /** Whether an address is in firmware that the user has not given us. */
    protected abstract boolean isMissing(int address);

    /** Executes an instruction, or waits, and returns the cycles; 0 for an illegal opcode. */
    protected abstract int step(Draft draft);

    protected abstract int peek(Draft draft, int address);

    @Override
    public final void call(Draft draft, int address) {
        if (draft.host.length == 0) {
            draft.host = new int[CELLS];
            powerOn(draft);
        }
        enter(draft, address);
        draft.host[CALLED_FROM] = draft.ram.wrap(draft.pc - 2);
        for (int offset = 0; offset < DISPLAY_BYTES; offset++) {
            draft.ram.write(display(draft) + offset, draft.canvas.octet(offset));
        }
        draft.stop(new Status.InRoutine());
        store(draft);
    }

    private void store(Draft draft) {
        for (int register = 0; register < draft.v.length; register++) {
            draft.ram.write(variables + register, draft.v[register]);
        }
        layOut(draft);
    }

    @Override
    public final int run(Draft draft, int count) {
        store(draft);
        int done = 0;
        do {
            advance(draft);
            done++;
        } while (done < count && draft.status instanceof Status.InRoutine && draft.cycles < cyclesPerFrame(draft));
        Arrays.setAll(draft.v, register -> draft.ram.read(variables + register));
        for (int offset = 0; offset < DISPLAY_BYTES; offset++) {
            draft.canvas.setOctet(offset, draft.ram.read(display(draft) + offset));
        }
        readBack(draft);
        return done;
    }

    private void advance(Draft draft) {
        int pc = pc(draft);
        int cycles = isMissing(pc) ? 0 : step(draft);
        draft.cycles += cycles;
        if (cycles == 0) {
            draft.pc = draft.ram.wrap(draft.host[CALLED_FROM]);
            draft.stop(
                    isMissing(pc)
                            ? new Status.Fault(Status.Cause.FIRMWARE_NEEDED, pc)
                            : new Status.Fault(Status.Cause.ILLEGAL_HOST_OPCODE, peek(draft, pc)));
        } else if (hasReturned(draft)) {
            leave(draft);
            draft.status = new Status.Running();
        }
    }

    /** The cycles that a waiting CPU spends: all that are left of the frame. */
    protected final int restOfFrame(Draft draft) {
        return Math.max(1, cyclesPerFrame(draft) - draft.cycles);
    }

    /** Whether there was a sound since the last frame. */
    protected static boolean takeSound(Draft draft) {
        boolean sounded = draft.host[SOUNDED] != 0;
        draft.host[SOUNDED] = 0;
        return sounded;
    }

    protected static void writeWord(Draft draft, int address, int value) {
        draft.ram.write(address, value >> 8);
        draft.ram.write(address + 1, value);
    }

    /** Both interpreters keep return addresses high byte first, growing down to below the given address. */
    protected static void storeStack(Draft draft, int base) {
        for (int level = 0; level < draft.depth; level++) {
            writeWord(draft, base - 2 * (level + 1), draft.stack[level]);
        }
    }

    protected static void loadStack(Draft draft, int base, int top) {
        draft.depth = Math.max(0, Math.min(State.STACK_DEPTH, (base - top) / 2));
        for (int level = 0; level < draft.depth; level++) {
            draft.stack[level] = draft.ram.wrap(draft.ram.word(base - 2 * (level + 1)));
        }
    }
}
