package chip8.host.cdp1802;

import chip8.core.text.Hex;
import chip8.host.cpu.InstructionSet;
import chip8.host.cpu.OpcodeRow;
import chip8.host.cpu.OperandKind;
import chip8.host.cpu.Syntax;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/** The instructions of the CDP1802, each family stated once; {@link Cdp1802Branches} has the branches. Only 68 is illegal. */
final class Cdp1802Table {
    /** What an instruction does, once the program counter is past its opcode. */
    @FunctionalInterface
    interface Behaviour {
        void run(Cdp1802Registers registers, Pins bus);
    }

    /** What an instruction does with the register or port N, which is in its opcode. */
    @FunctionalInterface
    private interface NumberedBehaviour {
        void run(Cdp1802Registers registers, Pins bus, int n);
    }

    /** All but the long branches and skips take two machine cycles. */
    static final int CYCLES = 2;

    static final InstructionSet<Behaviour> OPCODES = new InstructionSet<>();

    static {
        registerOperations();
        memoryReferences();
        logic();
        arithmetic();
        control();
        inputAndOutput();
        Cdp1802Branches.addTo(OPCODES);
    }

    private Cdp1802Table() {}

    private static void registerOperations() {
        forEachRegister(0x10, "INC").means("R(N) goes up by 1.").does((registers, bus, n) -> registers.move(n, 1));
        forEachRegister(0x20, "DEC").means("R(N) goes down by 1.").does((registers, bus, n) -> registers.move(n, -1));
        single(0x60, "IRX").means("R(X) goes up by 1.").does((registers, bus) -> registers.move(registers.x, 1));
        forEachRegister(0x80, "GLO")
                .means("D = the low byte of R(N).")
                .does((registers, bus, n) -> registers.d = registers.r[n] & 0xFF);
        forEachRegister(0x90, "GHI")
                .means("D = the high byte of R(N).")
                .does((registers, bus, n) -> registers.d = registers.r[n] >> 8);
        forEachRegister(0xA0, "PLO")
                .means("The low byte of R(N) = D.")
                .does((registers, bus, n) -> registers.r[n] = (registers.r[n] & 0xFF00) | registers.d);
        forEachRegister(0xB0, "PHI")
                .means("The high byte of R(N) = D.")
                .does((registers, bus, n) -> registers.r[n] = registers.d << 8 | (registers.r[n] & 0xFF));
    }

    private static void memoryReferences() {
        // There is no LDN 0: opcode 00 is IDL.
        numbered(0x00, "LDN", 1, 15)
                .means("D = M(R(N)).")
                .does((registers, bus, n) -> registers.d = bus.read(registers.r[n]));
        forEachRegister(0x40, "LDA")
                .means("D = M(R(N)), and R(N) goes up by 1.")
                .does((registers, bus, n) -> registers.d = bus.read(registers.advance(n)));
        withOperand(0xF0, "LDX", "LDI").means("D = M.").does((registers, m) -> registers.d = m);
        single(0x72, "LDXA")
                .means("D = M(R(X)), and R(X) goes up by 1.")
                .does((registers, bus) -> registers.d = bus.read(registers.advance(registers.x)));
        forEachRegister(0x50, "STR")
                .means("M(R(N)) = D.")
                .does((registers, bus, n) -> bus.write(registers.r[n], registers.d));
        single(0x73, "STXD").means("M(R(X)) = D, and R(X) goes down by 1.").does((registers, bus) -> {
            bus.write(registers.atX(), registers.d);
            registers.move(registers.x, -1);
        });
    }

    private static void logic() {
        withOperand(0xF1, "OR", "ORI").means("D = D OR M.").does((registers, m) -> registers.d |= m);
        withOperand(0xF2, "AND", "ANI").means("D = D AND M.").does((registers, m) -> registers.d &= m);
        withOperand(0xF3, "XOR", "XRI").means("D = D XOR M.").does((registers, m) -> registers.d ^= m);
        single(0xF6, "SHR")
                .means("Shifts D right into DF.")
                .changes("DF")
                .does((registers, bus) -> registers.shiftRight(0));
        single(0x76, "SHRC")
                .means("Rotates D right through DF.")
                .changes("DF")
                .does((registers, bus) -> registers.shiftRight(registers.df));
        single(0xFE, "SHL")
                .means("Shifts D left into DF.")
                .changes("DF")
                .does((registers, bus) -> registers.shiftLeft(0));
        single(0x7E, "SHLC")
                .means("Rotates D left through DF.")
                .changes("DF")
                .does((registers, bus) -> registers.shiftLeft(registers.df));
    }

    private static void arithmetic() {
        withOperand(0xF4, "ADD", "ADI")
                .means("D = D + M.")
                .changes("DF")
                .does((registers, m) -> registers.add(registers.d, m, 0));
        withOperand(0x74, "ADC", "ADCI")
                .means("D = D + M + DF.")
                .changes("DF")
                .does((registers, m) -> registers.add(registers.d, m, registers.df));
        withOperand(0xF5, "SD", "SDI")
                .means("D = M - D; DF = no borrow.")
                .changes("DF")
                .does((registers, m) -> registers.subtract(m, registers.d, 1));
        withOperand(0x75, "SDB", "SDBI")
                .means("D = M - D - (1 - DF); DF = no borrow.")
                .changes("DF")
                .does((registers, m) -> registers.subtract(m, registers.d, registers.df));
        withOperand(0xF7, "SM", "SMI")
                .means("D = D - M; DF = no borrow.")
                .changes("DF")
                .does((registers, m) -> registers.subtract(registers.d, m, 1));
        withOperand(0x77, "SMB", "SMBI")
                .means("D = D - M - (1 - DF); DF = no borrow.")
                .changes("DF")
                .does((registers, m) -> registers.subtract(registers.d, m, registers.df));
    }

    private static void control() {
        single(0x00, "IDL").means("Waits for an interrupt or for DMA.").does((registers, bus) -> registers.idle = true);
        forEachRegister(0xD0, "SEP")
                .means("R(N) becomes the program counter.")
                .does((registers, bus, n) -> registers.p = n);
        forEachRegister(0xE0, "SEX")
                .means("R(N) becomes the data pointer.")
                .does((registers, bus, n) -> registers.x = n);
        single(0x7A, "REQ").means("Q = 0.").changes("Q").does((registers, bus) -> registers.q = 0);
        single(0x7B, "SEQ").means("Q = 1.").changes("Q").does((registers, bus) -> registers.q = 1);
        single(0x78, "SAV").means("M(R(X)) = T.").does((registers, bus) -> bus.write(registers.atX(), registers.t));
        single(0x79, "MARK")
                .means("T and M(R(2)) = X and P; then X = P, and R(2) goes down by 1.")
                .does((registers, bus) -> {
                    registers.t = registers.xAndP();
                    bus.write(registers.r[2], registers.t);
                    registers.x = registers.p;
                    registers.move(2, -1);
                });
        single(0x70, "RET")
                .means("X and P = M(R(X)), that register goes up by 1, and interrupts are enabled.")
                .changes("IE")
                .does((registers, bus) -> {
                    restoreXAndP(registers, bus);
                    registers.ie = 1;
                });
        single(0x71, "DIS")
                .means("As RET, but interrupts are disabled.")
                .changes("IE")
                .does((registers, bus) -> {
                    restoreXAndP(registers, bus);
                    registers.ie = 0;
                });
    }

    private static void inputAndOutput() {
        forEachPort(0x60, "OUT")
                .means("Sends M(R(X)) to port N, and R(X) goes up by 1.")
                .does((registers, bus, port) -> bus.output(port, bus.read(registers.advance(registers.x))));
        forEachPort(0x68, "INP").means("D and M(R(X)) = the byte at port N.").does((registers, bus, port) -> {
            registers.d = bus.input(port);
            bus.write(registers.atX(), registers.d);
        });
    }

    private static void restoreXAndP(Cdp1802Registers registers, Pins bus) {
        int saved = bus.read(registers.advance(registers.x));
        registers.x = saved >> 4;
        registers.p = saved & 0xF;
    }

    private static OpcodeRow<Behaviour> single(int code, String mnemonic) {
        return OPCODES.row(code, Syntax.of(mnemonic), CYCLES);
    }

    private static OpcodeRow<NumberedBehaviour> forEachRegister(int base, String mnemonic) {
        return numbered(base, mnemonic, 0, 15);
    }

    private static OpcodeRow<NumberedBehaviour> forEachPort(int base, String mnemonic) {
        return numbered(base, mnemonic, 1, 7);
    }

    /** A family whose opcodes are the base plus N. */
    private static OpcodeRow<NumberedBehaviour> numbered(int base, String mnemonic, int first, int last) {
        return new OpcodeRow<>((description, behaviour) -> {
            for (int n : IntStream.rangeClosed(first, last).toArray()) {
                Syntax syntax = Syntax.of(mnemonic + " " + Hex.digits(n, 1));
                OPCODES.add(
                        base + n, syntax, CYCLES, description, (registers, bus) -> behaviour.run(registers, bus, n));
            }
        });
    }

    /** A pair of instructions on an operand M: one takes it through R(X), and the other, 8 opcodes on, is immediate. */
    private static OpcodeRow<ObjIntConsumer<Cdp1802Registers>> withOperand(int code, String indexed, String immediate) {
        return new OpcodeRow<>((description, operation) -> {
            OPCODES.add(
                    code,
                    Syntax.of(indexed),
                    CYCLES,
                    description.followedBy("M is M(R(X))."),
                    (registers, bus) -> operation.accept(registers, bus.read(registers.atX())));
            OPCODES.add(
                    code + 8,
                    Syntax.of(immediate, OperandKind.BYTE),
                    CYCLES,
                    description.followedBy("M is the next byte."),
                    (registers, bus) -> operation.accept(registers, bus.read(registers.advance(registers.p))));
        });
    }
}
