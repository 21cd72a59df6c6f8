package chip8.host.m6800;

import chip8.host.cpu.OperandKind;
import chip8.host.cpu.Syntax;

/** Where an instruction finds its operand. Within a family, a mode is a fixed distance from the extended form. */
enum AddressingMode {
    IMMEDIATE(-0x30, -2),
    IMMEDIATE_WORD(-0x30, -2),
    DIRECT(-0x20, -1),
    INDEXED(-0x10, 1),
    EXTENDED(0, 0);

    final int opcodeOffset;
    final int extraCycles;

    AddressingMode(int opcodeOffset, int extraCycles) {
        this.opcodeOffset = opcodeOffset;
        this.extraCycles = extraCycles;
    }

    Syntax syntax(String mnemonic) {
        return switch (this) {
            case IMMEDIATE -> new Syntax(mnemonic + " #", OperandKind.BYTE, "");
            case IMMEDIATE_WORD -> new Syntax(mnemonic + " #", OperandKind.WORD, "");
            case DIRECT -> Syntax.of(mnemonic, OperandKind.BYTE);
            case INDEXED -> new Syntax(mnemonic + " ", OperandKind.BYTE, ",X");
            case EXTENDED -> Syntax.of(mnemonic, OperandKind.WORD);
        };
    }

    /** Moves PC to the next instruction, and returns the address of the operand. */
    int address(M6800 cpu) {
        return switch (this) {
            case IMMEDIATE -> cpu.registers.skip(1);
            case IMMEDIATE_WORD -> cpu.registers.skip(2);
            case DIRECT -> cpu.nextByte();
            case INDEXED -> (cpu.registers.x + cpu.nextByte()) & 0xFFFF;
            case EXTENDED -> cpu.readWord(cpu.registers.skip(2));
        };
    }
}
