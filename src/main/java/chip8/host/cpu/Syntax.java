package chip8.host.cpu;

import java.util.function.IntUnaryOperator;

/** How an instruction is written: its operand, and the text on either side of it. */
public record Syntax(String before, OperandKind operand, String after) {
    public static Syntax of(String text) {
        return new Syntax(text, OperandKind.NONE, "");
    }

    public static Syntax of(String mnemonic, OperandKind operand) {
        return new Syntax(mnemonic + " ", operand, "");
    }

    /** The two as one. At most one of them may have an operand. */
    public Syntax followedBy(Syntax next) {
        return operand == OperandKind.NONE
                ? new Syntax(before + after + next.before, next.operand, next.after)
                : new Syntax(before, operand, after + next.pattern());
    }

    /** As in the manual: {@code LDAA nn,X}. */
    public String pattern() {
        return before + operand.placeholder + after;
    }

    /** As in a listing, for an operand that starts at an address: {@code LDAA $03,X}. */
    String text(int operandAddress, IntUnaryOperator memory) {
        return before + operand.text(operandAddress, memory) + after;
    }
}
