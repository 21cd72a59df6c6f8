package chip8.gameboy.hardware;

/** The eight buttons, which a program reads in two rows of four. A 0 stands for chosen, and for down. */
final class Joypad {
    static final int JOYP = 0xFF00;

    private static final int PAD_ROW = 0x10;
    private static final int BUTTON_ROW = 0x20;

    private final Interrupts interrupts;
    private int rows;
    private int buttons;

    Joypad(Interrupts interrupts) {
        this.interrupts = interrupts;
    }

    /** Returns whether a button in a chosen row has gone down. */
    boolean hold(int down) {
        int before = read();
        buttons = down;
        boolean pressed = (before & ~read()) != 0;
        if (pressed) {
            interrupts.request(Interrupts.JOYPAD);
        }
        return pressed;
    }

    int read() {
        int down = ((rows & PAD_ROW) == 0 ? buttons : 0) | ((rows & BUTTON_ROW) == 0 ? buttons >> 4 : 0);
        return 0xC0 | rows | (~down & 0x0F);
    }

    void write(int value) {
        rows = value & (PAD_ROW | BUTTON_ROW);
    }
}
