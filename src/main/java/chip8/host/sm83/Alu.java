package chip8.host.sm83;

/** The four flags, and the arithmetic that sets them. */
public final class Alu {
    boolean zero;
    boolean subtracted;
    boolean halfCarry;
    boolean carry;

    /** As register F holds them: Z, N, H and C in the high four bits. */
    public int bits() {
        return (zero ? 0x80 : 0) | (subtracted ? 0x40 : 0) | (halfCarry ? 0x20 : 0) | (carry ? 0x10 : 0);
    }

    public void assign(int bits) {
        set((bits & 0x80) != 0, (bits & 0x40) != 0, (bits & 0x20) != 0, (bits & 0x10) != 0);
    }

    void set(boolean z, boolean n, boolean h, boolean c) {
        zero = z;
        subtracted = n;
        halfCarry = h;
        carry = c;
    }

    int carryBit() {
        return carry ? 1 : 0;
    }

    int add(int left, int right, int carryIn) {
        int sum = left + right + carryIn;
        return result(sum, false, (left & 0xF) + (right & 0xF) + carryIn > 0xF, sum > 0xFF);
    }

    int subtract(int left, int right, int borrow) {
        int difference = left - right - borrow;
        return result(difference, true, (left & 0xF) - (right & 0xF) - borrow < 0, difference < 0);
    }

    int increment(int value) {
        return result(value + 1, false, (value & 0xF) == 0xF, carry);
    }

    int decrement(int value) {
        return result(value - 1, true, (value & 0xF) == 0, carry);
    }

    int shifted(int value, int bitOut) {
        return result(value, false, false, bitOut != 0);
    }

    int addWords(int left, int right) {
        set(zero, false, (left & 0xFFF) + (right & 0xFFF) > 0xFFF, left + right > 0xFFFF);
        return (left + right) & 0xFFFF;
    }

    /** The offset is signed, but H and C come from adding it to the low byte as if it were not. */
    int addOffset(int word, int offset) {
        add(word & 0xFF, offset, 0);
        zero = false;
        return (word + (byte) offset) & 0xFFFF;
    }

    int decimalAdjust(int value) {
        boolean fixesLow = halfCarry || (!subtracted && (value & 0xF) > 9);
        boolean fixesHigh = carry || (!subtracted && value > 0x99);
        int correction = (fixesHigh ? 0x60 : 0) + (fixesLow ? 0x06 : 0);
        return result(subtracted ? value - correction : value + correction, subtracted, false, fixesHigh);
    }

    /** The low eight bits of a value, from which Z comes. */
    int result(int value, boolean n, boolean h, boolean c) {
        set((value & 0xFF) == 0, n, h, c);
        return value & 0xFF;
    }
}
