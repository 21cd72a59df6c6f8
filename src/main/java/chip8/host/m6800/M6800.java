package chip8.host.m6800;

import chip8.host.cpu.Bus;
import chip8.host.cpu.Opcode;

/** The Motorola 6800: its registers, and the steps that {@link M6800Table} builds instructions from. */
public final class M6800 {
    public static final int A = 0;
    public static final int B = 1;
    public static final int X = 2;
    public static final int SP = 3;
    public static final int PC = 4;
    public static final int CC = 5;
    public static final int WAITING = 6;
    public static final int REGISTERS = 7;

    public static final int CARRY = 1;
    public static final int OVERFLOW = 2;
    public static final int ZERO = 4;
    public static final int NEGATIVE = 8;
    public static final int MASK = 16;
    public static final int HALF_CARRY = 32;
    public static final int ALWAYS_SET = 0xC0;

    public static final int IRQ_VECTOR = 0xFFF8;
    public static final int SWI_VECTOR = 0xFFFA;
    public static final int NMI_VECTOR = 0xFFFC;
    public static final int RESET_VECTOR = 0xFFFE;

    public final int[] r;
    final Bus bus;

    public M6800(int[] registers, Bus bus) {
        r = registers;
        this.bus = bus;
    }

    /** Executes one instruction, and returns its cycles; or returns 0, and does nothing, for an illegal one. */
    public int step() {
        Opcode<M6800> opcode = M6800Table.ROWS.get(bus.read(r[PC]));
        if (opcode == null) {
            return 0;
        }
        skip(1);
        opcode.behaviour().accept(this);
        return opcode.cycles();
    }

    void reset() {
        r[CC] |= ALWAYS_SET | MASK;
        r[WAITING] = 0;
        r[PC] = word(RESET_VECTOR);
    }

    /** Takes an interrupt unless it is masked, and returns the cycles that this took. */
    public int irq() {
        return is(MASK) ? 0 : interrupt(IRQ_VECTOR);
    }

    int nmi() {
        return interrupt(NMI_VECTOR);
    }

    /** After WAI the registers are on the stack already. */
    int interrupt(int vector) {
        int cycles = r[WAITING] == 1 ? 4 : 12;
        if (r[WAITING] == 0) {
            pushAll();
        }
        r[WAITING] = 0;
        r[CC] |= MASK;
        r[PC] = word(vector);
        return cycles;
    }

    void pushAll() {
        pushWord(r[PC]);
        pushWord(r[X]);
        push(r[A]);
        push(r[B]);
        push(r[CC]);
    }

    /** Moves PC over so many bytes, and returns where they are. */
    int skip(int bytes) {
        int address = r[PC];
        move(PC, bytes);
        return address;
    }

    public void move(int register, int distance) {
        r[register] = (r[register] + distance) & 0xFFFF;
    }

    int word(int address) {
        return bus.read(address) << 8 | bus.read((address + 1) & 0xFFFF);
    }

    void storeWord(int address, int value) {
        bus.write(address, value >> 8);
        bus.write((address + 1) & 0xFFFF, value & 0xFF);
    }

    void push(int value) {
        bus.write(r[SP], value);
        move(SP, -1);
    }

    void pushWord(int value) {
        push(value & 0xFF);
        push(value >> 8);
    }

    int pull() {
        move(SP, 1);
        return bus.read(r[SP]);
    }

    int pullWord() {
        return pull() << 8 | pull();
    }

    public void call(int address) {
        pushWord(r[PC]);
        r[PC] = address;
    }

    public boolean is(int flag) {
        return (r[CC] & flag) != 0;
    }

    int carry() {
        return r[CC] & CARRY;
    }

    void set(int flag, boolean on) {
        r[CC] = on ? r[CC] | flag : r[CC] & ~flag;
    }

    /** Sets N and Z by a result, and V as told. */
    int result(int value, boolean overflow) {
        set(NEGATIVE, (value & 0x80) != 0);
        set(ZERO, (value & 0xFF) == 0);
        set(OVERFLOW, overflow);
        return value & 0xFF;
    }

    int logical(int value) {
        return result(value, false);
    }

    int logicalWord(int value) {
        logical(value >> 8);
        set(ZERO, value == 0);
        return value;
    }

    int add(int a, int m, int carry) {
        int signed = (byte) a + (byte) m + carry;
        set(HALF_CARRY, (a & 0xF) + (m & 0xF) + carry > 0xF);
        set(CARRY, a + m + carry > 0xFF);
        return result(signed, signed != (byte) signed);
    }

    int subtract(int a, int m, int borrow) {
        int signed = (byte) a - (byte) m - borrow;
        set(CARRY, a - m - borrow < 0);
        return result(signed, signed != (byte) signed);
    }

    /** After a shift, V is N XOR C. */
    int shifted(int value, int fallenOut) {
        set(CARRY, fallenOut != 0);
        return result(value, (value >> 7 & 1) != fallenOut);
    }

    /** N and V come from the high bytes alone, and C stays. */
    void compareIndex(int m) {
        int signed = (byte) (r[X] >> 8) - (byte) (m >> 8);
        result(signed, signed != (byte) signed);
        set(ZERO, r[X] == m);
    }

    void decimalAdjust() {
        boolean carries = is(CARRY) || r[A] > 0x99;
        r[A] = logical(r[A] + (is(HALF_CARRY) || (r[A] & 0xF) > 9 ? 0x06 : 0) + (carries ? 0x60 : 0));
        set(CARRY, carries);
    }
}
