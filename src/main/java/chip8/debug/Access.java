package chip8.debug;

import chip8.core.Draft;
import chip8.core.Op;
import chip8.core.Ram;
import chip8.core.spec.Effect;

/** The memory from I upwards that an instruction is about to read or write. */
public record Access(int start, int length, boolean writes) {
    public static Access of(Draft machine, int word) {
        int x = word >> 8 & 0xF;
        int range = Math.abs(x - (word >> 4 & 0xF)) + 1;
        Op op = machine.decode(word);
        int length =
                switch (op) {
                    case SAVE, LOAD -> x + 1;
                    case SAVE_RANGE, LOAD_RANGE -> range;
                    case SAVE_DECIMAL -> 3;
                    case LOAD_PATTERN -> 16;
                    case DRAW -> machine.canvas.spriteBytes(word & 0xF);
                    default -> 0;
                };
        return new Access(machine.i, length, length > 0 && op.row().effects().contains(Effect.MEMORY));
    }

    boolean writes(int address, Ram ram) {
        return writes && ram.wrap(address - start) < length;
    }
}
