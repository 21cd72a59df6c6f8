package chip8.host.sm83;

/** The ways to move the bits of a byte. */
enum Shift {
    RLC(0x00, "Rotates the operand left, and copies bit 7 to the carry."),
    RRC(0x08, "Rotates the operand right, and copies bit 0 to the carry."),
    RL(0x10, "Rotates the operand left through the carry."),
    RR(0x18, "Rotates the operand right through the carry."),
    SLA(0x20, "Shifts the operand left into the carry."),
    SRA(0x28, "Shifts the operand right into the carry, keeping its sign."),
    SWAP(0x30, "Exchanges the operand's two halves."),
    SRL(0x38, "Shifts the operand right into the carry.");

    /** The byte after CB, for register B. */
    final int code;

    final String meaning;

    Shift(int code, String meaning) {
        this.code = code;
        this.meaning = meaning;
    }

    int apply(Alu flags, int m) {
        return switch (this) {
            case RLC -> flags.shifted(m << 1 | m >> 7, m >> 7);
            case RRC -> flags.shifted(m >> 1 | m << 7, m & 1);
            case RL -> flags.shifted(m << 1 | flags.carryBit(), m >> 7);
            case RR -> flags.shifted(m >> 1 | flags.carryBit() << 7, m & 1);
            case SLA -> flags.shifted(m << 1, m >> 7);
            case SRA -> flags.shifted((byte) m >> 1, m & 1);
            case SWAP -> flags.shifted(m << 4 | m >> 4, 0);
            case SRL -> flags.shifted(m >> 1, m & 1);
        };
    }
}
