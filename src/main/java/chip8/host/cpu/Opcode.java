package chip8.host.cpu;

import java.util.function.IntUnaryOperator;

/**
 * One opcode of a host CPU.
 *
 * @param <B> the type of its behaviour, which each CPU chooses for itself
 */
public record Opcode<B>(int code, Syntax syntax, int cycles, Description description, B behaviour) {
    public int length() {
        return 1 + syntax.operand().length;
    }

    /** The instruction at an address, which holds this opcode. */
    Disassembled at(int address, IntUnaryOperator memory) {
        return new Disassembled(address, length(), syntax.text((address + 1) & 0xFFFF, memory), description.meaning());
    }
}
