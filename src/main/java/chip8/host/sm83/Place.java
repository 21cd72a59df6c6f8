package chip8.host.sm83;

import chip8.host.cpu.OperandKind;
import chip8.host.cpu.Syntax;
import java.util.List;

/** Where an instruction finds or puts a byte. */
enum Place {
    B("B", 0),
    C("C", 0),
    D("D", 0),
    E("E", 0),
    H("H", 0),
    L("L", 0),
    AT_HL("[HL]", 1),
    A("A", 0),
    AT_BC("[BC]", 1),
    AT_DE("[DE]", 1),
    AT_HL_THEN_UP("[HL+]", 1),
    AT_HL_THEN_DOWN("[HL-]", 1),
    AT_FF00_PLUS_C("[C]", 1),
    IMMEDIATE(new Syntax("", OperandKind.BYTE, ""), 1),
    AT_FF00_PLUS_BYTE(new Syntax("[", OperandKind.IN_LAST_PAGE, "]"), 2),
    AT_ADDRESS(new Syntax("[", OperandKind.LOW_FIRST_WORD, "]"), 3);

    /** As three bits of an opcode number them. */
    static final List<Place> NUMBERED = List.of(B, C, D, E, H, L, AT_HL, A);

    /** As bits 4 and 5 of an opcode number them. */
    static final List<Place> THROUGH_PAIRS = List.of(AT_BC, AT_DE, AT_HL_THEN_UP, AT_HL_THEN_DOWN);

    @SuppressWarnings("ImmutableEnumChecker") // A record of strings and a constant.
    private final Syntax syntax;

    /** What one read or write adds to an instruction. */
    final int cycles;

    Place(String name, int cycles) {
        this(Syntax.of(name), cycles);
    }

    Place(Syntax syntax, int cycles) {
        this.syntax = syntax;
        this.cycles = cycles;
    }

    /** An instruction that ends in this operand. */
    Syntax after(String text) {
        return Syntax.of(text).followedBy(syntax);
    }

    int read(Sm83 cpu) {
        Sm83Registers registers = cpu.registers;
        return switch (this) {
            case A -> registers.a;
            case B -> registers.b;
            case C -> registers.c;
            case D -> registers.d;
            case E -> registers.e;
            case H -> registers.h;
            case L -> registers.l;
            case IMMEDIATE -> cpu.nextByte();
            default -> cpu.bus.read(address(cpu));
        };
    }

    void write(Sm83 cpu, int value) {
        Sm83Registers registers = cpu.registers;
        switch (this) {
            case A -> registers.a = value;
            case B -> registers.b = value;
            case C -> registers.c = value;
            case D -> registers.d = value;
            case E -> registers.e = value;
            case H -> registers.h = value;
            case L -> registers.l = value;
            default -> cpu.bus.write(address(cpu), value);
        }
    }

    private int address(Sm83 cpu) {
        Sm83Registers registers = cpu.registers;
        return switch (this) {
            case AT_HL -> registers.get(Pair.HL);
            case AT_BC -> registers.get(Pair.BC);
            case AT_DE -> registers.get(Pair.DE);
            case AT_HL_THEN_UP -> registers.move(Pair.HL, 1);
            case AT_HL_THEN_DOWN -> registers.move(Pair.HL, -1);
            case AT_FF00_PLUS_C -> 0xFF00 + registers.c;
            case AT_FF00_PLUS_BYTE -> 0xFF00 + cpu.nextByte();
            case AT_ADDRESS -> cpu.nextWord();
            default -> throw new IllegalStateException(this + " has no address");
        };
    }
}
