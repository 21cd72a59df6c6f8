package chip8.host.m6800;

import static chip8.host.m6800.AddressingMode.EXTENDED;
import static chip8.host.m6800.AddressingMode.INDEXED;

import chip8.host.cpu.InstructionSet;
import chip8.host.m6800.ConditionCodes.Flag;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** The jumps, branches and interrupts of the 6800. */
final class M6800Control {
    private final InstructionSet<Consumer<M6800>> opcodes;
    private final M6800Families rows;

    private M6800Control(InstructionSet<Consumer<M6800>> opcodes) {
        this.opcodes = opcodes;
        this.rows = new M6800Families(opcodes);
    }

    static void addTo(InstructionSet<Consumer<M6800>> opcodes) {
        M6800Control control = new M6800Control(opcodes);
        control.jumps();
        control.subroutines();
        control.interrupts();
        control.conditionalBranches();
    }

    private void jumps() {
        rows.inherent(0x01, "NOP", 2).means("Does nothing.").does(cpu -> {});
        rows.addressed(0x7E, "JMP", 3, List.of(INDEXED, EXTENDED))
                .means("Jumps.")
                .does((cpu, target) -> cpu.registers.pc = target);
        rows.relative(0x20, "BRA", 4).means("Branches.").does((cpu, target) -> cpu.registers.pc = target);
    }

    private void subroutines() {
        // JSR is no regular family: its indexed form is the faster.
        opcodes.row(0xAD, INDEXED.syntax("JSR"), 8)
                .means("Pushes PC and jumps.")
                .does(cpu -> cpu.call(INDEXED.address(cpu)));
        opcodes.row(0xBD, EXTENDED.syntax("JSR"), 9)
                .means("Pushes PC and jumps.")
                .does(cpu -> cpu.call(EXTENDED.address(cpu)));
        rows.relative(0x8D, "BSR", 8).means("Pushes PC and branches.").does(M6800::call);
        rows.inherent(0x39, "RTS", 5).means("Pulls PC.").does(cpu -> cpu.registers.pc = cpu.pullWord());
    }

    private void interrupts() {
        rows.inherent(0x3F, "SWI", 12)
                .means("Pushes PC, X, A, B and the flags, sets I, and jumps through FFFA.")
                .changes("I")
                .does(cpu -> cpu.interrupt(M6800.SWI_VECTOR));
        rows.inherent(0x3E, "WAI", 9)
                .means("Pushes PC, X, A, B and the flags, and waits for an interrupt.")
                .does(cpu -> {
                    cpu.pushRegisters();
                    cpu.registers.waiting = true;
                });
        rows.inherent(0x3B, "RTI", 10)
                .means("Pulls the flags, B, A, X and PC.")
                .changes("HINZVC")
                .does(M6800::pullRegisters);
    }

    private void conditionalBranches() {
        pair(0x22, "BHI", "BLS", "C or Z is set", flags -> flags.is(Flag.C) || flags.is(Flag.Z));
        pair(0x24, "BCC", "BCS", "C is set", flags -> flags.is(Flag.C));
        pair(0x26, "BNE", "BEQ", "Z is set", flags -> flags.is(Flag.Z));
        pair(0x28, "BVC", "BVS", "V is set", flags -> flags.is(Flag.V));
        pair(0x2A, "BPL", "BMI", "N is set", flags -> flags.is(Flag.N));
        pair(0x2C, "BGE", "BLT", "N and V differ", M6800Control::isLess);
        pair(0x2E, "BGT", "BLE", "Z is set or N and V differ", flags -> flags.is(Flag.Z) || isLess(flags));
    }

    /** Whether a comparison of signed numbers found the first to be less. */
    private static boolean isLess(ConditionCodes flags) {
        return flags.is(Flag.N) != flags.is(Flag.V);
    }

    /** The first opcode branches unless the condition holds, and the next one if it does. */
    private void pair(int code, String unless, String when, String words, Predicate<ConditionCodes> condition) {
        branch(code, unless, "Branches unless " + words + ".", condition.negate());
        branch(code + 1, when, "Branches if " + words + ".", condition);
    }

    private void branch(int code, String mnemonic, String meaning, Predicate<ConditionCodes> condition) {
        rows.relative(code, mnemonic, 4).means(meaning).does((cpu, target) -> {
            if (condition.test(cpu.flags)) {
                cpu.registers.pc = target;
            }
        });
    }
}
