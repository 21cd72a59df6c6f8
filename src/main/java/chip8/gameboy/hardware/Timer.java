package chip8.gameboy.hardware;

/** The divider, and the counter that one of its bits drives. */
final class Timer {
    static final int DIV = 0xFF04;
    static final int TIMA = 0xFF05;
    static final int TMA = 0xFF06;
    static final int TAC = 0xFF07;

    private static final int RUNS = 0x04;

    /** In machine cycles, by the low bits of TAC. */
    private static final int[] PERIODS = {256, 4, 16, 64};

    private final Interrupts interrupts;
    private int divider;
    private int counter;
    private int reload;
    private int control;

    Timer(Interrupts interrupts) {
        this.interrupts = interrupts;
    }

    void tick() {
        // After an overflow the counter reads 0 for one cycle.
        if (counter > 0xFF) {
            counter = reload;
            interrupts.request(Interrupts.TIMER);
        }
        change(divider + 1, control);
    }

    /** The counter counts whenever its signal falls, even if a write made it fall. */
    private void change(int newDivider, int newControl) {
        boolean before = signal();
        divider = newDivider;
        control = newControl;
        if (before && !signal()) {
            counter++;
        }
    }

    private boolean signal() {
        return (control & RUNS) != 0 && (divider & (PERIODS[control & 3] / 2)) != 0;
    }

    int read(int address) {
        return switch (address) {
            case DIV -> divider >> 6 & 0xFF;
            case TIMA -> counter & 0xFF;
            case TMA -> reload;
            default -> 0xF8 | control;
        };
    }

    void write(int address, int value) {
        switch (address) {
            case DIV -> change(0, control);
            case TIMA -> counter = value;
            case TMA -> reload = value;
            default -> change(divider, value & 7);
        }
    }
}
