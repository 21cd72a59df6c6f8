package chip8.gameboy.hardware;

/** The serial port, with nothing plugged in. It keeps what was sent as text. */
final class LinkPort {
    static final int SB = 0xFF01;
    static final int SC = 0xFF02;

    private static final int SENDING = 0x80;
    private static final int OWN_CLOCK = 0x01;
    private static final int CYCLES_A_BYTE = 1024;
    private static final int MAX_TEXT = 1 << 20;

    private final Interrupts interrupts;
    private final StringBuilder text = new StringBuilder();
    private int data;
    private int control;
    private int cyclesLeft;

    LinkPort(Interrupts interrupts) {
        this.interrupts = interrupts;
    }

    void tick() {
        if (cyclesLeft > 0 && --cyclesLeft == 0) {
            data = 0xFF;
            control &= ~SENDING;
            interrupts.request(Interrupts.SERIAL);
        }
    }

    int read(int address) {
        return address == SB ? data : 0x7E | control;
    }

    void write(int address, int value) {
        if (address == SB) {
            data = value;
            return;
        }
        control = value & (SENDING | OWN_CLOCK);
        cyclesLeft = control == (SENDING | OWN_CLOCK) ? CYCLES_A_BYTE : 0;
        if (cyclesLeft > 0 && text.length() < MAX_TEXT) {
            text.append((char) data);
        }
    }

    String text() {
        return text.toString();
    }
}
