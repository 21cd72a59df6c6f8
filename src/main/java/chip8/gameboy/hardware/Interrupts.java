package chip8.gameboy.hardware;

/** The registers IF and IE. */
final class Interrupts {
    static final int VBLANK = 0x01;
    static final int LCD = 0x02;
    static final int TIMER = 0x04;
    static final int SERIAL = 0x08;
    static final int JOYPAD = 0x10;
    static final int ALL = 0x1F;

    int requested;
    int enabled;

    void request(int interrupt) {
        requested |= interrupt;
    }

    int pending() {
        return requested & enabled & ALL;
    }
}
