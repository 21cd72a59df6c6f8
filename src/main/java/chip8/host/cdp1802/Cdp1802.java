package chip8.host.cdp1802;

import chip8.host.cpu.Bus;
import chip8.host.cpu.Opcode;

/** The RCA CDP1802: its registers, and the steps that {@link Cdp1802Table} builds instructions from. */
public final class Cdp1802 {
    /** R0 to RF come first. */
    public static final int D = 16;

    public static final int DF = 17;
    public static final int P = 18;
    public static final int X = 19;
    public static final int T = 20;
    public static final int IE = 21;
    public static final int Q = 22;
    public static final int IDLE = 23;
    public static final int REGISTERS = 24;

    /** Besides memory, the 1802 has seven ports and four flag lines. */
    public interface Pins extends Bus {
        int input(int port);

        void output(int port, int value);

        boolean flag(int line);
    }

    public final int[] r;
    final Pins bus;

    public Cdp1802(int[] registers, Pins bus) {
        r = registers;
        this.bus = bus;
    }

    /** Executes one instruction, and returns its machine cycles; or returns 0, and does nothing, for an illegal one. */
    public int step() {
        Opcode<Cdp1802> opcode = Cdp1802Table.ROWS.get(bus.read(pc()));
        if (opcode == null) {
            return 0;
        }
        move(r[P], 1);
        opcode.behaviour().accept(this);
        return opcode.cycles();
    }

    public void reset() {
        r[0] = 0;
        r[P] = 0;
        r[X] = 0;
        r[Q] = 0;
        r[IDLE] = 0;
        r[IE] = 1;
    }

    /** Takes an interrupt if they are enabled. */
    public void interrupt() {
        if (r[IE] == 1) {
            r[T] = r[X] << 4 | r[P];
            r[X] = 2;
            r[P] = 1;
            r[IE] = 0;
            r[IDLE] = 0;
        }
    }

    int pc() {
        return r[r[P]];
    }

    void move(int register, int distance) {
        r[register] = (r[register] + distance) & 0xFFFF;
    }

    /** M(R(N)), after which R(N) goes up. */
    int advance(int register) {
        int value = bus.read(r[register]);
        move(register, 1);
        return value;
    }

    int immediate() {
        return advance(r[P]);
    }

    /** M(R(X)). */
    int indexed() {
        return bus.read(r[r[X]]);
    }

    /** A subtraction adds the complement, so DF is 1 when there is no borrow. */
    void add(int a, int b, int carry) {
        r[DF] = (a + b + carry) >> 8;
        r[D] = (a + b + carry) & 0xFF;
    }

    void shiftRight(int into) {
        int shifted = into << 7 | r[D] >> 1;
        r[DF] = r[D] & 1;
        r[D] = shifted;
    }

    void shortBranch(boolean taken) {
        int page = pc() & 0xFF00;
        int target = page | immediate();
        r[r[P]] = taken ? target : pc();
    }

    void longBranch(boolean taken) {
        int target = immediate() << 8 | immediate();
        r[r[P]] = taken ? target : pc();
    }

    void restore(int enableInterrupts) {
        int both = advance(r[X]);
        r[X] = both >> 4;
        r[P] = both & 0xF;
        r[IE] = enableInterrupts;
    }
}
