package chip8.host.cpu;

import chip8.core.text.Hex;
import java.util.function.IntUnaryOperator;

/** The bytes that follow an opcode. */
public enum OperandKind {
    NONE("", 0),
    BYTE("nn", 1),
    /** High byte first. */
    WORD("nnnn", 2),
    /** Low byte first. */
    LOW_FIRST_WORD("nnnn", 2),
    /** A number from -128 to 127. */
    SIGNED("+dd", 1),
    /** An address from FF00, by its low byte. */
    IN_LAST_PAGE("FFnn", 1),
    /** A branch's target, as a signed distance from the next instruction. */
    RELATIVE("rr", 1),
    /** A branch's target, as a place in the page that holds this byte. */
    IN_PAGE("pp", 1);

    /** How the manual writes it. */
    final String placeholder;

    final int length;

    OperandKind(String placeholder, int length) {
        this.placeholder = placeholder;
        this.length = length;
    }

    /** How a listing writes the operand that starts at an address. */
    String text(int address, IntUnaryOperator memory) {
        int first = memory.applyAsInt(address);
        int next = (address + 1) & 0xFFFF;
        return switch (this) {
            case NONE -> "";
            case BYTE -> "$" + Hex.digits(first, 2);
            case WORD -> "$" + Hex.digits(first << 8 | memory.applyAsInt(next), 4);
            case LOW_FIRST_WORD -> "$" + Hex.digits(memory.applyAsInt(next) << 8 | first, 4);
            case SIGNED -> ((byte) first < 0 ? "-$" : "+$") + Hex.digits(Math.abs((byte) first), 2);
            case IN_LAST_PAGE -> "$FF" + Hex.digits(first, 2);
            case RELATIVE -> "$" + Hex.digits((next + (byte) first) & 0xFFFF, 4);
            case IN_PAGE -> "$" + Hex.digits((address & 0xFF00) | first, 4);
        };
    }
}
