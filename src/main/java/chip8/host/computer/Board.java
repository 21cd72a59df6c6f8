package chip8.host.computer;

import chip8.core.Draft;
import java.nio.IntBuffer;

/**
 * A computer's CPU and devices, wired to the memory and keys of one draft. It lives for one call of {@link Computer}:
 * its fields are loaded from the draft's host cells, and stored there again.
 */
public abstract class Board {
    /** The cells, as saved states hold them: 24 for the CPU, the two fields of this class, and 8 for the devices. */
    static final int CELLS = 34;

    private static final int CPU_CELLS = 24;

    protected final Draft draft;

    /** The address of the 0NNN that called the routine. */
    int calledFrom;

    /** Whether machine code has made a sound in this frame. */
    private boolean sounded;

    protected Board(Draft draft) {
        this.draft = draft;
    }

    final void load() {
        IntBuffer cells = IntBuffer.wrap(draft.host);
        loadCpu(cells);
        cells.position(CPU_CELLS);
        calledFrom = cells.get();
        sounded = cells.get() != 0;
        loadDevices(cells);
    }

    final void store() {
        IntBuffer cells = IntBuffer.wrap(draft.host);
        storeCpu(cells);
        cells.position(CPU_CELLS);
        cells.put(calledFrom).put(sounded ? 1 : 0);
        storeDevices(cells);
    }

    protected abstract void loadCpu(IntBuffer cells);

    protected abstract void storeCpu(IntBuffer cells);

    protected abstract void loadDevices(IntBuffer cells);

    protected abstract void storeDevices(IntBuffer cells);

    /** Before the first routine of a program. */
    protected abstract void powerOn();

    /** Sets the registers and the stack up for the routine at an address. */
    protected abstract void enter(int address);

    /** Before the CPU goes on: copies the timers and I to where the host keeps them. */
    protected abstract void resume();

    /** Copies the timers and I back. */
    protected abstract void readBack();

    protected abstract boolean hasReturned();

    /** Takes PC and the stack back, once the routine has returned. */
    protected abstract void leave();

    /** The address of the CPU's next instruction. */
    protected abstract int pc();

    /** Executes an instruction, or waits, and returns the cycles; 0 for an illegal opcode. */
    protected abstract int step();

    /** Reads memory, and disturbs no device. */
    protected abstract int peek(int address);

    /** Whether an address is in firmware that the user has not given us. */
    protected abstract boolean isMissing(int address);

    protected abstract int displayAddress();

    /** The cycles in a frame that the display leaves to the CPU. */
    protected abstract int cyclesPerFrame();

    protected abstract boolean isSounding();

    /** Does what the computer does between two frames. */
    protected abstract void endFrame();

    /** The cycles that a waiting CPU spends: all that are left of the frame. */
    protected final int restOfFrame() {
        return Math.max(1, cyclesPerFrame() - draft.cycles);
    }

    /** Notes a sound now, so that it is heard even if it ends before the frame does. */
    protected final void listen() {
        sounded |= isSounding();
    }

    /** Whether there was a sound since this was last asked. */
    final boolean takeSound() {
        boolean heard = sounded || isSounding();
        sounded = false;
        return heard;
    }
}
