package chip8.core.spec;

/**
 * The bits of an instruction that hold one value.
 *
 * @param name X or Y for a register; N, NN and so on for a constant of so many hex digits
 * @param shift the number of bits to its right, in the whole instruction
 */
public record Operand(String name, int shift) {
    public boolean isRegister() {
        return !name.startsWith("N");
    }

    public boolean isAddress() {
        return name.length() >= "NNN".length();
    }

    public int max() {
        return (1 << (4 * name.length())) - 1;
    }

    /** Its value in the bits of a whole instruction. */
    public int in(int instruction) {
        return (instruction >>> shift) & max();
    }
}
