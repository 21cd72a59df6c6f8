package chip8.host.cpu;

import chip8.core.text.Hex;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;

/**
 * A row of a host CPU's instruction table.
 *
 * @param syntax the operand stands as nn for a byte, nnnn for a word, and rr or pp for a branch's target: relative, or within the page
 * @param flags the condition flags that it can change
 */
public record Opcode<C>(int code, String syntax, int cycles, String meaning, String flags, Consumer<C> behaviour) {
    public int length() {
        return syntax.contains("nnnn")
                ? 3
                : syntax.contains("nn") || syntax.contains("rr") || syntax.contains("pp") ? 2 : 1;
    }

    /** The instruction at an address, which holds this opcode. */
    Disassembled at(int address, IntUnaryOperator memory) {
        int operand = memory.applyAsInt((address + 1) & 0xFFFF);
        String text = syntax.replace(
                        "nnnn", "$" + Hex.digits(operand << 8 | memory.applyAsInt((address + 2) & 0xFFFF), 4))
                .replace("nn", "$" + Hex.digits(operand, 2))
                .replace("rr", "$" + Hex.digits((address + 2 + (byte) operand) & 0xFFFF, 4))
                .replace("pp", "$" + Hex.digits(((address + 1) & 0xFF00) | operand, 4));
        return new Disassembled(address, length(), text, meaning);
    }
}
