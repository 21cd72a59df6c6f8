package chip8.host.sm83;

import java.util.List;

/** A register of 16 bits. */
public enum Pair {
    BC,
    DE,
    HL,
    SP,
    AF;

    /** As bits 4 and 5 of an opcode number them in loads and arithmetic. */
    static final List<Pair> WITH_SP = List.of(BC, DE, HL, SP);

    /** As they number them in PUSH and POP. */
    static final List<Pair> WITH_AF = List.of(BC, DE, HL, AF);
}
