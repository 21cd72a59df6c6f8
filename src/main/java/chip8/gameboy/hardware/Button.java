package chip8.gameboy.hardware;

import java.util.Locale;

/** What a player can press. */
public enum Button {
    RIGHT(0x01),
    LEFT(0x02),
    UP(0x04),
    DOWN(0x08),
    A(0x10),
    B(0x20),
    SELECT(0x40),
    START(0x80);

    private final int bit;

    Button(int bit) {
        this.bit = bit;
    }

    /** The pad has the low four bits, as in the joypad's register, and the other buttons the high four. */
    public int bit() {
        return bit;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
