package chip8.host.computer;

import chip8.core.Draft;
import chip8.core.State;

/**
 * Where an original interpreter kept the CHIP-8 machine in memory.
 *
 * @param variables the address of V0
 * @param stackEnd return addresses lie just below this, high byte first, and grow down
 * @param displayBytes the size of the display, at one bit a pixel
 */
public record MemoryMap(int variables, int stackEnd, int displayBytes) {
    /** The address of the newest return address, when the stack holds so many. */
    public int stackTop(int depth) {
        return stackEnd - 2 * depth;
    }

    public void storeStack(Draft draft) {
        for (int level = 0; level < draft.depth; level++) {
            int address = stackTop(level + 1);
            draft.ram.write(address, draft.stack[level] >> 8);
            draft.ram.write(address + 1, draft.stack[level]);
        }
    }

    /** A routine may have moved the top of the stack. */
    public void loadStack(Draft draft, int top) {
        draft.depth = Math.max(0, Math.min(State.STACK_DEPTH, (stackEnd - top) / 2));
        for (int level = 0; level < draft.depth; level++) {
            draft.stack[level] = draft.ram.wrap(draft.ram.word(stackTop(level + 1)));
        }
    }

    void storeVariables(Draft draft) {
        for (int register = 0; register < draft.v.length; register++) {
            draft.ram.write(variables + register, draft.v[register]);
        }
    }

    void loadVariables(Draft draft) {
        for (int register = 0; register < draft.v.length; register++) {
            draft.v[register] = draft.ram.read(variables + register);
        }
    }

    void storeDisplay(Draft draft, int address) {
        for (int offset = 0; offset < displayBytes; offset++) {
            draft.ram.write(address + offset, draft.canvas.octet(offset));
        }
    }

    void loadDisplay(Draft draft, int address) {
        for (int offset = 0; offset < displayBytes; offset++) {
            draft.canvas.setOctet(offset, draft.ram.read(address + offset));
        }
    }
}
