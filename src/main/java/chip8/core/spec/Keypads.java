package chip8.core.spec;

/** How keys are numbered: 0 to F on the keypad, and 10 to 1F on CHIP-8X's second one. A set of keys has a bit for each. */
public final class Keypads {
    /** On one keypad. */
    public static final int KEYS = 16;

    public static final int LAST_KEY = 2 * KEYS - 1;

    private Keypads() {}

    /** Those of a set of keys that are on the first keypad. */
    public static int onFirst(int keys) {
        return keys & 0xFFFF;
    }
}
