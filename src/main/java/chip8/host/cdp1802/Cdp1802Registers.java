package chip8.host.cdp1802;

import chip8.core.text.Hex;
import chip8.host.cpu.CpuModel.RegisterName;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;

/** The registers of the CDP1802, under the names of its manual. */
public final class Cdp1802Registers {
    /** R0 to RF, of 16 bits. */
    public final int[] r = new int[16];

    /** The accumulator. */
    public int d;

    /** The carry. */
    public int df;

    /** The number of the register that is the program counter. */
    public int p;

    /** The number of the register that is the data pointer. */
    public int x;

    /** X and P as they were before an interrupt. */
    public int t;

    /** 1 while interrupts are enabled. */
    public int ie;

    /** The output line. */
    public int q;

    /** Whether IDL is waiting. */
    public boolean idle;

    static List<RegisterName> names() {
        List<RegisterName> names = new ArrayList<>();
        for (int n = 0; n < 16; n++) {
            names.add(new RegisterName("R" + Hex.digits(n, 1), 16));
        }
        names.add(new RegisterName("D", 8));
        names.add(new RegisterName("DF", 1));
        names.add(new RegisterName("P", 4));
        names.add(new RegisterName("X", 4));
        names.add(new RegisterName("T", 8));
        names.add(new RegisterName("IE", 1));
        names.add(new RegisterName("Q", 1));
        return List.copyOf(names);
    }

    /** Saved states hold the cells in this order. */
    public void load(IntBuffer cells) {
        cells.get(r);
        d = cells.get();
        df = cells.get();
        p = cells.get();
        x = cells.get();
        t = cells.get();
        ie = cells.get();
        q = cells.get();
        idle = cells.get() != 0;
    }

    public void store(IntBuffer cells) {
        cells.put(r).put(d).put(df).put(p).put(x).put(t).put(ie).put(q).put(idle ? 1 : 0);
    }

    /** R(P). */
    public int pc() {
        return r[p];
    }

    /** R(X). */
    int atX() {
        return r[x];
    }

    /** X and P in one byte, as T holds them. */
    int xAndP() {
        return x << 4 | p;
    }

    void move(int n, int distance) {
        r[n] = (r[n] + distance) & 0xFFFF;
    }

    /** Returns R(N), which then goes up by 1. */
    int advance(int n) {
        int address = r[n];
        move(n, 1);
        return address;
    }

    void jump(int address) {
        r[p] = address;
    }

    void skip(int bytes) {
        move(p, bytes);
    }

    /** D = the sum, and DF = its carry. */
    void add(int left, int right, int carry) {
        int sum = left + right + carry;
        d = sum & 0xFF;
        df = sum >> 8;
    }

    /** A subtraction adds the complement, so a carry of 1, in or out, means that there is no borrow. */
    void subtract(int left, int right, int carry) {
        add(left, right ^ 0xFF, carry);
    }

    void shiftRight(int topBit) {
        df = d & 1;
        d = topBit << 7 | d >> 1;
    }

    void shiftLeft(int bottomBit) {
        add(d, d, bottomBit);
    }
}
