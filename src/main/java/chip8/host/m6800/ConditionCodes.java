package chip8.host.m6800;

/** The 6800's flags, and the arithmetic that sets them. Each operation returns its result. */
public final class ConditionCodes {
    /** From bit 0 up, as the register holds them. */
    enum Flag {
        /** Carry. */
        C(0x01),
        /** Overflow. */
        V(0x02),
        /** Zero. */
        Z(0x04),
        /** Negative. */
        N(0x08),
        /** The interrupt mask. */
        I(0x10),
        /** The carry out of the low digit. */
        H(0x20);

        private final int mask;

        Flag(int mask) {
            this.mask = mask;
        }
    }

    private static final int ALWAYS_SET = 0xC0;

    int bits;

    /** Sets all the flags from a byte. */
    public void assign(int value) {
        bits = value | ALWAYS_SET;
    }

    public boolean masksInterrupts() {
        return is(Flag.I);
    }

    boolean is(Flag flag) {
        return (bits & flag.mask) != 0;
    }

    void set(Flag flag, boolean on) {
        bits = on ? bits | flag.mask : bits & ~flag.mask;
    }

    int carry() {
        return is(Flag.C) ? 1 : 0;
    }

    /** Sets N and Z by a result, and V as told. */
    int result(int value, boolean overflow) {
        set(Flag.N, (value & 0x80) != 0);
        set(Flag.Z, (value & 0xFF) == 0);
        set(Flag.V, overflow);
        return value & 0xFF;
    }

    /** Sets N and Z by a byte, and clears V. */
    int logical(int value) {
        return result(value, false);
    }

    /** Sets N and Z by a word, and clears V. */
    int logicalWord(int value) {
        logical(value >> 8);
        set(Flag.Z, value == 0);
        return value;
    }

    int add(int left, int right, int carry) {
        set(Flag.H, (left & 0xF) + (right & 0xF) + carry > 0xF);
        set(Flag.C, left + right + carry > 0xFF);
        return signedResult((byte) left + (byte) right + carry);
    }

    int subtract(int left, int right, int borrow) {
        set(Flag.C, left - right - borrow < 0);
        return signedResult((byte) left - (byte) right - borrow);
    }

    /** After a shift, C is the bit that fell out, and V is N XOR C. */
    int shifted(int value, int fallenOut) {
        set(Flag.C, fallenOut != 0);
        return result(value, (value >> 7 & 1) != fallenOut);
    }

    /** N and V come from the high bytes alone, and C stays. */
    void compareWords(int left, int right) {
        signedResult((byte) (left >> 8) - (byte) (right >> 8));
        set(Flag.Z, left == right);
    }

    int decimalAdjust(int sum) {
        boolean lowDigitCarries = is(Flag.H) || (sum & 0xF) > 9;
        boolean highDigitCarries = is(Flag.C) || sum > 0x99;
        set(Flag.C, highDigitCarries);
        return logical(sum + (lowDigitCarries ? 0x06 : 0) + (highDigitCarries ? 0x60 : 0));
    }

    /** V says that the value does not fit a signed byte. */
    private int signedResult(int value) {
        return result(value, value != (byte) value);
    }
}
