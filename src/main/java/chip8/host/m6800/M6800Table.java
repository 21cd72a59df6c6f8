package chip8.host.m6800;

import static chip8.host.m6800.M6800.A;
import static chip8.host.m6800.M6800.ALWAYS_SET;
import static chip8.host.m6800.M6800.B;
import static chip8.host.m6800.M6800.CARRY;
import static chip8.host.m6800.M6800.CC;
import static chip8.host.m6800.M6800.MASK;
import static chip8.host.m6800.M6800.NEGATIVE;
import static chip8.host.m6800.M6800.OVERFLOW;
import static chip8.host.m6800.M6800.PC;
import static chip8.host.m6800.M6800.SP;
import static chip8.host.m6800.M6800.WAITING;
import static chip8.host.m6800.M6800.X;
import static chip8.host.m6800.M6800.ZERO;

import chip8.host.cpu.InstructionSet;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

/** The 197 instructions of the 6800. Each family is stated once, by the opcode and the cycles of its extended form. */
public final class M6800Table {
    /** An addressing mode, with its distance in opcode and in cycles from the extended one. */
    private record Mode(String operand, int opcode, int cycles, ToIntFunction<M6800> address) {}

    private static final Mode IMMEDIATE = new Mode("#nn", -0x30, -2, c -> c.skip(1));
    private static final Mode IMMEDIATE_WORD = new Mode("#nnnn", -0x30, -2, c -> c.skip(2));
    private static final Mode DIRECT = new Mode("nn", -0x20, -1, c -> c.bus.read(c.skip(1)));
    private static final Mode INDEXED = new Mode("nn,X", -0x10, 1, c -> (c.r[X] + c.bus.read(c.skip(1))) & 0xFFFF);
    private static final Mode EXTENDED = new Mode("nnnn", 0, 0, c -> c.word(c.skip(2)));

    /** Gives the new value of an accumulator, from the old one and an operand. */
    @FunctionalInterface
    private interface Binary {
        int apply(M6800 cpu, int accumulator, int operand);
    }

    /** Gives the new value of a byte. */
    @FunctionalInterface
    private interface Unary {
        int apply(M6800 cpu, int operand);
    }

    public static final InstructionSet<M6800> ROWS = new InstructionSet<>();

    static {
        accumulators();
        singleOperands();
        words();
        control();
        flags();
        branches();
    }

    private M6800Table() {}

    private static void accumulators() {
        binary(0xB0, "SUB", "Subtracts M from the accumulator.", "NZVC", (c, a, m) -> c.subtract(a, m, 0));
        binary(0xB1, "CMP", "Sets the flags as SUB would.", "NZVC", (c, a, m) -> {
            c.subtract(a, m, 0);
            return a;
        });
        binary(
                0xB2,
                "SBC",
                "Subtracts M and C from the accumulator.",
                "NZVC",
                (c, a, m) -> c.subtract(a, m, c.carry()));
        binary(0xB4, "AND", "ANDs the accumulator with M.", "NZV", (c, a, m) -> c.logical(a & m));
        binary(0xB5, "BIT", "Sets the flags as AND would.", "NZV", (c, a, m) -> {
            c.logical(a & m);
            return a;
        });
        binary(0xB6, "LDA", "Loads the accumulator from M.", "NZV", (c, a, m) -> c.logical(m));
        binary(0xB8, "EOR", "XORs the accumulator with M.", "NZV", (c, a, m) -> c.logical(a ^ m));
        binary(0xB9, "ADC", "Adds M and C to the accumulator.", "HNZVC", (c, a, m) -> c.add(a, m, c.carry()));
        binary(0xBA, "ORA", "ORs the accumulator with M.", "NZV", (c, a, m) -> c.logical(a | m));
        binary(0xBB, "ADD", "Adds M to the accumulator.", "HNZVC", (c, a, m) -> c.add(a, m, 0));
        for (int accumulator : List.of(A, B)) {
            String name = nameOf(accumulator);
            addressed(
                    0xB7 + 0x40 * accumulator,
                    "STA" + name,
                    5,
                    "Stores the accumulator in M.",
                    "NZV",
                    List.of(DIRECT, INDEXED, EXTENDED),
                    (c, at) -> c.bus.write(at, c.logical(c.r[accumulator])));
            ROWS.add(
                    0x32 + accumulator,
                    "PUL" + name,
                    4,
                    "Pulls the accumulator from the stack.",
                    "",
                    c -> c.r[accumulator] = c.pull());
            ROWS.add(0x36 + accumulator, "PSH" + name, 4, "Pushes the accumulator.", "", c -> c.push(c.r[accumulator]));
        }
        ROWS.add(0x10, "SBA", 2, "A = A - B.", "NZVC", c -> c.r[A] = c.subtract(c.r[A], c.r[B], 0));
        ROWS.add(0x11, "CBA", 2, "Sets the flags as SBA would.", "NZVC", c -> c.subtract(c.r[A], c.r[B], 0));
        ROWS.add(0x16, "TAB", 2, "B = A.", "NZV", c -> c.r[B] = c.logical(c.r[A]));
        ROWS.add(0x17, "TBA", 2, "A = B.", "NZV", c -> c.r[A] = c.logical(c.r[B]));
        ROWS.add(
                0x19,
                "DAA",
                2,
                "Corrects A after an addition of decimal digits. V, which the manual leaves undefined, is cleared.",
                "NZVC",
                M6800::decimalAdjust);
        ROWS.add(0x1B, "ABA", 2, "A = A + B.", "HNZVC", c -> c.r[A] = c.add(c.r[A], c.r[B], 0));
    }

    private static void singleOperands() {
        unary(0x70, "NEG", "Subtracts the operand from 0.", "NZVC", (c, m) -> c.subtract(0, m, 0));
        unary(0x73, "COM", "Flips each bit of the operand, and sets C.", "NZVC", (c, m) -> {
            c.set(CARRY, true);
            return c.logical(~m);
        });
        unary(0x74, "LSR", "Shifts the operand right into C.", "NZVC", (c, m) -> c.shifted(m >> 1, m & 1));
        unary(
                0x76,
                "ROR",
                "Rotates the operand right through C.",
                "NZVC",
                (c, m) -> c.shifted(c.carry() << 7 | m >> 1, m & 1));
        unary(
                0x77,
                "ASR",
                "Shifts the operand right into C, keeping its sign.",
                "NZVC",
                (c, m) -> c.shifted((byte) m >> 1, m & 1));
        unary(0x78, "ASL", "Shifts the operand left into C.", "NZVC", (c, m) -> c.shifted(m << 1, m >> 7));
        unary(
                0x79,
                "ROL",
                "Rotates the operand left through C.",
                "NZVC",
                (c, m) -> c.shifted(m << 1 | c.carry(), m >> 7));
        unary(0x7A, "DEC", "Subtracts 1 from the operand.", "NZV", (c, m) -> c.result(m - 1, m == 0x80));
        unary(0x7C, "INC", "Adds 1 to the operand.", "NZV", (c, m) -> c.result(m + 1, m == 0x7F));
        unary(
                0x7D,
                "TST",
                "Sets the flags as subtracting 0 from the operand would.",
                "NZVC",
                (c, m) -> c.subtract(m, 0, 0));
        unary(0x7F, "CLR", "Sets the operand to 0.", "NZVC", (c, m) -> c.subtract(0, 0, 0));
    }

    private static void words() {
        List<Mode> sources = List.of(IMMEDIATE_WORD, DIRECT, INDEXED, EXTENDED);
        List<Mode> targets = List.of(DIRECT, INDEXED, EXTENDED);
        addressed(
                0xBC,
                "CPX",
                5,
                "Compares X with the word M. N and V come from the high bytes alone.",
                "NZV",
                sources,
                (c, at) -> c.compareIndex(c.word(at)));
        addressed(
                0xBE,
                "LDS",
                5,
                "Loads SP from the word M.",
                "NZV",
                sources,
                (c, at) -> c.r[SP] = c.logicalWord(c.word(at)));
        addressed(
                0xFE,
                "LDX",
                5,
                "Loads X from the word M.",
                "NZV",
                sources,
                (c, at) -> c.r[X] = c.logicalWord(c.word(at)));
        addressed(
                0xBF,
                "STS",
                6,
                "Stores SP in the word M.",
                "NZV",
                targets,
                (c, at) -> c.storeWord(at, c.logicalWord(c.r[SP])));
        addressed(
                0xFF,
                "STX",
                6,
                "Stores X in the word M.",
                "NZV",
                targets,
                (c, at) -> c.storeWord(at, c.logicalWord(c.r[X])));
        ROWS.add(0x08, "INX", 4, "Adds 1 to X.", "Z", c -> count(c, 1));
        ROWS.add(0x09, "DEX", 4, "Subtracts 1 from X.", "Z", c -> count(c, -1));
        ROWS.add(0x30, "TSX", 4, "X = SP + 1.", "", c -> c.r[X] = (c.r[SP] + 1) & 0xFFFF);
        ROWS.add(0x35, "TXS", 4, "SP = X - 1.", "", c -> c.r[SP] = (c.r[X] - 1) & 0xFFFF);
        ROWS.add(0x31, "INS", 4, "Adds 1 to SP.", "", c -> c.move(SP, 1));
        ROWS.add(0x34, "DES", 4, "Subtracts 1 from SP.", "", c -> c.move(SP, -1));
    }

    private static void control() {
        ROWS.add(0x01, "NOP", 2, "Does nothing.", "", c -> {});
        addressed(0x7E, "JMP", 3, "Jumps.", "", List.of(INDEXED, EXTENDED), (c, at) -> c.r[PC] = at);
        // The one family whose indexed form is the faster.
        addressed(
                0xBD,
                "JSR",
                9,
                "Pushes PC and jumps.",
                "",
                List.of(new Mode("nn,X", -0x10, -1, INDEXED.address()), EXTENDED),
                M6800::call);
        ROWS.add(0x8D, "BSR rr", 8, "Pushes PC and branches.", "", c -> c.call(relative(c)));
        ROWS.add(0x39, "RTS", 5, "Pulls PC.", "", c -> c.r[PC] = c.pullWord());
        ROWS.add(0x3B, "RTI", 10, "Pulls the flags, B, A, X and PC.", "HINZVC", c -> {
            c.r[CC] = c.pull() | ALWAYS_SET;
            c.r[B] = c.pull();
            c.r[A] = c.pull();
            c.r[X] = c.pullWord();
            c.r[PC] = c.pullWord();
        });
        ROWS.add(0x3E, "WAI", 9, "Pushes PC, X, A, B and the flags, and waits for an interrupt.", "", c -> {
            c.pushAll();
            c.r[WAITING] = 1;
        });
        ROWS.add(
                0x3F,
                "SWI",
                12,
                "Pushes PC, X, A, B and the flags, sets I, and jumps through FFFA.",
                "I",
                c -> c.interrupt(M6800.SWI_VECTOR));
    }

    private static void flags() {
        ROWS.add(0x06, "TAP", 2, "The flags = A.", "HINZVC", c -> c.r[CC] = c.r[A] | ALWAYS_SET);
        ROWS.add(0x07, "TPA", 2, "A = the flags, with the top two bits set.", "", c -> c.r[A] = c.r[CC]);
        flag(0x0A, "V", OVERFLOW);
        flag(0x0C, "C", CARRY);
        flag(0x0E, "I", MASK);
    }

    private static void branches() {
        ROWS.add(0x20, "BRA rr", 4, "Branches.", "", c -> c.r[PC] = relative(c));
        branch(0x22, "BHI", "BLS", "C or Z is set", c -> c.is(CARRY | ZERO));
        branch(0x24, "BCC", "BCS", "C is set", c -> c.is(CARRY));
        branch(0x26, "BNE", "BEQ", "Z is set", c -> c.is(ZERO));
        branch(0x28, "BVC", "BVS", "V is set", c -> c.is(OVERFLOW));
        branch(0x2A, "BPL", "BMI", "N is set", c -> c.is(NEGATIVE));
        branch(0x2C, "BGE", "BLT", "N and V differ", c -> c.is(NEGATIVE) != c.is(OVERFLOW));
        branch(0x2E, "BGT", "BLE", "Z is set or N and V differ", c -> c.is(ZERO) || c.is(NEGATIVE) != c.is(OVERFLOW));
    }

    private static void addressed(
            int code,
            String name,
            int cycles,
            String meaning,
            String flags,
            List<Mode> modes,
            ObjIntConsumer<M6800> behaviour) {
        modes.forEach(mode -> ROWS.add(
                code + mode.opcode(),
                name + " " + mode.operand(),
                cycles + mode.cycles(),
                meaning,
                flags,
                c -> behaviour.accept(c, mode.address().applyAsInt(c))));
    }

    /** B's forms are 0x40 above A's. */
    private static void binary(int code, String name, String meaning, String flags, Binary operation) {
        for (int accumulator : List.of(A, B)) {
            addressed(
                    code + 0x40 * accumulator,
                    name + nameOf(accumulator),
                    4,
                    meaning,
                    flags,
                    List.of(IMMEDIATE, DIRECT, INDEXED, EXTENDED),
                    (c, at) -> c.r[accumulator] = operation.apply(c, c.r[accumulator], c.bus.read(at)));
        }
    }

    /** The forms for A and B take the places of the immediate and the direct one. TST alone writes nothing back. */
    private static void unary(int code, String name, String meaning, String flags, Unary operation) {
        for (int accumulator : List.of(A, B)) {
            ROWS.add(
                    code - 0x30 + 0x10 * accumulator,
                    name + nameOf(accumulator),
                    2,
                    meaning,
                    flags,
                    c -> c.r[accumulator] = operation.apply(c, c.r[accumulator]));
        }
        addressed(code, name, 6, meaning, flags, List.of(INDEXED, EXTENDED), (c, at) -> {
            int value = operation.apply(c, c.bus.read(at));
            if (!name.equals("TST")) {
                c.bus.write(at, value);
            }
        });
    }

    private static void flag(int code, String name, int flag) {
        ROWS.add(code, "CL" + name, 2, "Clears " + name + ".", name, c -> c.set(flag, false));
        ROWS.add(code + 1, "SE" + name, 2, "Sets " + name + ".", name, c -> c.set(flag, true));
    }

    private static void branch(int code, String unless, String when, String condition, Predicate<M6800> test) {
        ROWS.add(code, unless + " rr", 4, "Branches unless " + condition + ".", "", c -> branchIf(c, !test.test(c)));
        ROWS.add(code + 1, when + " rr", 4, "Branches if " + condition + ".", "", c -> branchIf(c, test.test(c)));
    }

    private static void branchIf(M6800 c, boolean taken) {
        int target = relative(c);
        c.r[PC] = taken ? target : c.r[PC];
    }

    private static int relative(M6800 c) {
        return ((byte) c.bus.read(c.skip(1)) + c.r[PC]) & 0xFFFF;
    }

    private static void count(M6800 c, int step) {
        c.move(X, step);
        c.set(ZERO, c.r[X] == 0);
    }

    private static String nameOf(int accumulator) {
        return accumulator == A ? "A" : "B";
    }
}
