package chip8.host.sm83;

/** What a jump, call or return can depend on. */
enum Condition {
    NZ(0x00),
    Z(0x08),
    NC(0x10),
    C(0x18);

    final int opcodeOffset;

    Condition(int opcodeOffset) {
        this.opcodeOffset = opcodeOffset;
    }

    boolean holds(Alu flags) {
        return switch (this) {
            case NZ -> !flags.zero;
            case Z -> flags.zero;
            case NC -> !flags.carry;
            case C -> flags.carry;
        };
    }
}
