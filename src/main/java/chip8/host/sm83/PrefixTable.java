package chip8.host.sm83;

import chip8.host.cpu.InstructionSet;
import java.util.function.Consumer;

/** The 256 opcodes that follow CB. Their cycles include the prefix. */
final class PrefixTable {
    static final InstructionSet<Consumer<Sm83>> OPCODES = new InstructionSet<>();

    static {
        Sm83Families rows = new Sm83Families(OPCODES);
        for (Shift shift : Shift.values()) {
            rows.unary(shift.code, 1, shift + " ", 2)
                    .means(shift.meaning)
                    .changes(shift == Shift.SWAP ? "Z000" : "Z00C")
                    .does(shift::apply);
        }
        for (int bit = 0; bit < 8; bit++) {
            int mask = 1 << bit;
            rows.testing(0x40 + 8 * bit, "BIT " + bit + ",", 2)
                    .means("Sets Z if the bit is 0.")
                    .changes("Z01-")
                    .does((flags, m) -> flags.set((m & mask) == 0, false, true, flags.carry));
            rows.unary(0x80 + 8 * bit, 1, "RES " + bit + ",", 2)
                    .means("Clears the bit.")
                    .does((flags, m) -> m & ~mask);
            rows.unary(0xC0 + 8 * bit, 1, "SET " + bit + ",", 2)
                    .means("Sets the bit.")
                    .does((flags, m) -> m | mask);
        }
    }

    private PrefixTable() {}
}
