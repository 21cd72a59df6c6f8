package chip8.host.m6800;

import chip8.host.cpu.InstructionSet;
import chip8.host.m6800.ConditionCodes.Flag;
import java.util.function.Consumer;

/**
 * The 197 instructions of the 6800. Each family is stated once, by the opcode and the cycles of its extended form;
 * {@link M6800Control} has the jumps, branches and interrupts.
 */
final class M6800Table {
    static final InstructionSet<Consumer<M6800>> OPCODES = new InstructionSet<>();

    private final M6800Families rows = new M6800Families(OPCODES);

    static {
        M6800Table table = new M6800Table();
        table.accumulatorAndMemory();
        table.betweenAccumulators();
        table.singleOperands();
        table.shifts();
        table.indexRegister();
        table.stack();
        table.conditionCodes();
        M6800Control.addTo(OPCODES);
    }

    private M6800Table() {}

    private void accumulatorAndMemory() {
        rows.binary(0xB6, "LDA")
                .means("Loads the accumulator from M.")
                .changes("NZV")
                .does((flags, accumulator, m) -> flags.logical(m));
        rows.storing(0xB7, "STAA", 5)
                .means("Stores the accumulator in M.")
                .changes("NZV")
                .does((cpu, address) -> cpu.bus.write(address, cpu.flags.logical(cpu.registers.a)));
        rows.storing(0xF7, "STAB", 5)
                .means("Stores the accumulator in M.")
                .changes("NZV")
                .does((cpu, address) -> cpu.bus.write(address, cpu.flags.logical(cpu.registers.b)));
        rows.binary(0xBB, "ADD")
                .means("Adds M to the accumulator.")
                .changes("HNZVC")
                .does((flags, accumulator, m) -> flags.add(accumulator, m, 0));
        rows.binary(0xB9, "ADC")
                .means("Adds M and C to the accumulator.")
                .changes("HNZVC")
                .does((flags, accumulator, m) -> flags.add(accumulator, m, flags.carry()));
        rows.binary(0xB0, "SUB")
                .means("Subtracts M from the accumulator.")
                .changes("NZVC")
                .does((flags, accumulator, m) -> flags.subtract(accumulator, m, 0));
        rows.binary(0xB2, "SBC")
                .means("Subtracts M and C from the accumulator.")
                .changes("NZVC")
                .does((flags, accumulator, m) -> flags.subtract(accumulator, m, flags.carry()));
        rows.binary(0xB1, "CMP")
                .means("Sets the flags as SUB would.")
                .changes("NZVC")
                .does((flags, accumulator, m) -> {
                    flags.subtract(accumulator, m, 0);
                    return accumulator;
                });
        rows.binary(0xB4, "AND")
                .means("ANDs the accumulator with M.")
                .changes("NZV")
                .does((flags, accumulator, m) -> flags.logical(accumulator & m));
        rows.binary(0xBA, "ORA")
                .means("ORs the accumulator with M.")
                .changes("NZV")
                .does((flags, accumulator, m) -> flags.logical(accumulator | m));
        rows.binary(0xB8, "EOR")
                .means("XORs the accumulator with M.")
                .changes("NZV")
                .does((flags, accumulator, m) -> flags.logical(accumulator ^ m));
        rows.binary(0xB5, "BIT")
                .means("Sets the flags as AND would.")
                .changes("NZV")
                .does((flags, accumulator, m) -> {
                    flags.logical(accumulator & m);
                    return accumulator;
                });
    }

    private void betweenAccumulators() {
        rows.inherent(0x16, "TAB", 2)
                .means("B = A.")
                .changes("NZV")
                .does(cpu -> cpu.registers.b = cpu.flags.logical(cpu.registers.a));
        rows.inherent(0x17, "TBA", 2)
                .means("A = B.")
                .changes("NZV")
                .does(cpu -> cpu.registers.a = cpu.flags.logical(cpu.registers.b));
        rows.inherent(0x1B, "ABA", 2)
                .means("A = A + B.")
                .changes("HNZVC")
                .does(cpu -> cpu.registers.a = cpu.flags.add(cpu.registers.a, cpu.registers.b, 0));
        rows.inherent(0x10, "SBA", 2)
                .means("A = A - B.")
                .changes("NZVC")
                .does(cpu -> cpu.registers.a = cpu.flags.subtract(cpu.registers.a, cpu.registers.b, 0));
        rows.inherent(0x11, "CBA", 2)
                .means("Sets the flags as SBA would.")
                .changes("NZVC")
                .does(cpu -> cpu.flags.subtract(cpu.registers.a, cpu.registers.b, 0));
    }

    private void singleOperands() {
        rows.unary(0x7F, "CLR")
                .means("Sets the operand to 0.")
                .changes("NZVC")
                .does((flags, m) -> flags.subtract(0, 0, 0));
        rows.unary(0x7C, "INC")
                .means("Adds 1 to the operand.")
                .changes("NZV")
                .does((flags, m) -> flags.result(m + 1, m == 0x7F));
        rows.unary(0x7A, "DEC")
                .means("Subtracts 1 from the operand.")
                .changes("NZV")
                .does((flags, m) -> flags.result(m - 1, m == 0x80));
        rows.unary(0x70, "NEG")
                .means("Subtracts the operand from 0.")
                .changes("NZVC")
                .does((flags, m) -> flags.subtract(0, m, 0));
        rows.unary(0x73, "COM")
                .means("Flips each bit of the operand, and sets C.")
                .changes("NZVC")
                .does((flags, m) -> {
                    flags.set(Flag.C, true);
                    return flags.logical(~m);
                });
        rows.unaryReadOnly(0x7D, "TST")
                .means("Sets the flags as subtracting 0 from the operand would.")
                .changes("NZVC")
                .does((flags, m) -> flags.subtract(m, 0, 0));
        rows.inherent(0x19, "DAA", 2)
                .means(
                        "Corrects A after an addition of decimal digits. V, which the manual leaves undefined, is cleared.")
                .changes("NZVC")
                .does(cpu -> cpu.registers.a = cpu.flags.decimalAdjust(cpu.registers.a));
    }

    private void shifts() {
        rows.unary(0x78, "ASL")
                .means("Shifts the operand left into C.")
                .changes("NZVC")
                .does((flags, m) -> flags.shifted(m << 1, m >> 7));
        rows.unary(0x77, "ASR")
                .means("Shifts the operand right into C, keeping its sign.")
                .changes("NZVC")
                .does((flags, m) -> flags.shifted((byte) m >> 1, m & 1));
        rows.unary(0x74, "LSR")
                .means("Shifts the operand right into C.")
                .changes("NZVC")
                .does((flags, m) -> flags.shifted(m >> 1, m & 1));
        rows.unary(0x79, "ROL")
                .means("Rotates the operand left through C.")
                .changes("NZVC")
                .does((flags, m) -> flags.shifted(m << 1 | flags.carry(), m >> 7));
        rows.unary(0x76, "ROR")
                .means("Rotates the operand right through C.")
                .changes("NZVC")
                .does((flags, m) -> flags.shifted(flags.carry() << 7 | m >> 1, m & 1));
    }

    private void indexRegister() {
        rows.readingWord(0xFE, "LDX")
                .means("Loads X from the word M.")
                .changes("NZV")
                .does((cpu, m) -> cpu.registers.x = cpu.flags.logicalWord(m));
        rows.storing(0xFF, "STX", 6)
                .means("Stores X in the word M.")
                .changes("NZV")
                .does((cpu, address) -> cpu.writeWord(address, cpu.flags.logicalWord(cpu.registers.x)));
        rows.readingWord(0xBC, "CPX")
                .means("Compares X with the word M. N and V come from the high bytes alone.")
                .changes("NZV")
                .does((cpu, m) -> cpu.flags.compareWords(cpu.registers.x, m));
        rows.inherent(0x08, "INX", 4).means("Adds 1 to X.").changes("Z").does(cpu -> addToX(cpu.registers, 1));
        rows.inherent(0x09, "DEX", 4).means("Subtracts 1 from X.").changes("Z").does(cpu -> addToX(cpu.registers, -1));
    }

    private void stack() {
        rows.readingWord(0xBE, "LDS")
                .means("Loads SP from the word M.")
                .changes("NZV")
                .does((cpu, m) -> cpu.registers.sp = cpu.flags.logicalWord(m));
        rows.storing(0xBF, "STS", 6)
                .means("Stores SP in the word M.")
                .changes("NZV")
                .does((cpu, address) -> cpu.writeWord(address, cpu.flags.logicalWord(cpu.registers.sp)));
        rows.inherent(0x30, "TSX", 4)
                .means("X = SP + 1.")
                .does(cpu -> cpu.registers.x = (cpu.registers.sp + 1) & 0xFFFF);
        rows.inherent(0x35, "TXS", 4)
                .means("SP = X - 1.")
                .does(cpu -> cpu.registers.sp = (cpu.registers.x - 1) & 0xFFFF);
        rows.inherent(0x31, "INS", 4).means("Adds 1 to SP.").does(cpu -> cpu.registers.moveSp(1));
        rows.inherent(0x34, "DES", 4).means("Subtracts 1 from SP.").does(cpu -> cpu.registers.moveSp(-1));
        rows.inherent(0x36, "PSHA", 4).means("Pushes the accumulator.").does(cpu -> cpu.push(cpu.registers.a));
        rows.inherent(0x37, "PSHB", 4).means("Pushes the accumulator.").does(cpu -> cpu.push(cpu.registers.b));
        rows.inherent(0x32, "PULA", 4)
                .means("Pulls the accumulator from the stack.")
                .does(cpu -> cpu.registers.a = cpu.pull());
        rows.inherent(0x33, "PULB", 4)
                .means("Pulls the accumulator from the stack.")
                .does(cpu -> cpu.registers.b = cpu.pull());
    }

    private void conditionCodes() {
        rows.inherent(0x06, "TAP", 2)
                .means("The flags = A.")
                .changes("HINZVC")
                .does(cpu -> cpu.flags.assign(cpu.registers.a));
        rows.inherent(0x07, "TPA", 2)
                .means("A = the flags, with the top two bits set.")
                .does(cpu -> cpu.registers.a = cpu.flags.bits);
        clearAndSet(0x0A, Flag.V);
        clearAndSet(0x0C, Flag.C);
        clearAndSet(0x0E, Flag.I);
    }

    private void clearAndSet(int code, Flag flag) {
        rows.inherent(code, "CL" + flag, 2)
                .means("Clears " + flag + ".")
                .changes(flag.name())
                .does(cpu -> cpu.flags.set(flag, false));
        rows.inherent(code + 1, "SE" + flag, 2)
                .means("Sets " + flag + ".")
                .changes(flag.name())
                .does(cpu -> cpu.flags.set(flag, true));
    }

    private static void addToX(M6800Registers registers, int step) {
        registers.x = (registers.x + step) & 0xFFFF;
        registers.flags.set(Flag.Z, registers.x == 0);
    }
}
