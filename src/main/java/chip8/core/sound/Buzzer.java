package chip8.core.sound;

/** What sounds while the sound timer runs, and how its tone follows the pitch register. */
public enum Buzzer {
    /** One tone. The pitch is only for XO-CHIP's patterns. */
    PLAIN(64),

    /** The VIP's Simple Sound Board, which CHIP-8X drives. */
    VP_595(0x80),

    /** The ETI-660's video chip, which divides the computer's clock. */
    CDP1864(0x35);

    private static final double ETI_660_CLOCK = 8_867_238 / 5.0;

    private final int firstPitch;

    Buzzer(int firstPitch) {
        this.firstPitch = firstPitch;
    }

    /** The pitch at power-on. */
    public int firstPitch() {
        return firstPitch;
    }

    public double hertz(int pitch) {
        return switch (this) {
            case PLAIN -> 440;
            case VP_595 -> 27_535.0 / ((pitch == 0 ? firstPitch : pitch) + 1);
            case CDP1864 -> ETI_660_CLOCK / 64 / (pitch + 1);
        };
    }
}
