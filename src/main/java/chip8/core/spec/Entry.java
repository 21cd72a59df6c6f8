package chip8.core.spec;

/** Where a platform starts a program that it has loaded. */
public enum Entry {
    AT_START,
    /** A program for 64x64 pixels begins by jumping into a screen driver, which we have no need of. */
    PAST_SCREEN_DRIVER,
    /** CHIPOS starts every program at 0x200, also one that has routines below. */
    AT_0X200;

    private static final int USUAL_START = 0x200;
    private static final int AFTER_DRIVER = 0x2C0;

    /** The address of the first instruction of a ROM that lies at the start address. */
    public int of(byte[] rom, int start) {
        return switch (this) {
            case AT_START -> start;
            case PAST_SCREEN_DRIVER -> start == USUAL_START && jumpsToDriver(rom) ? AFTER_DRIVER : start;
            case AT_0X200 -> start < USUAL_START && start + rom.length > USUAL_START ? USUAL_START : start;
        };
    }

    /** Whether the ROM begins with 1260. */
    public static boolean jumpsToDriver(byte[] rom) {
        return rom.length >= 2 && rom[0] == 0x12 && rom[1] == 0x60;
    }
}
