package chip8.core.spec;

import java.util.List;

/** How keys are numbered: 0 to F on the keypad, and 10 to 1F on CHIP-8X's second one. A set of keys has a bit for each. */
public final class Keypads {
    /** On one keypad. */
    public static final int KEYS = 16;

    public static final int LAST_KEY = 2 * KEYS - 1;

    /** The keys of a keypad, row by row. */
    public static final List<Integer> LAYOUT = List.of(1, 2, 3, 0xC, 4, 5, 6, 0xD, 7, 8, 9, 0xE, 0xA, 0, 0xB, 0xF);

    private Keypads() {}

    /** Those of a set of keys that are on the first keypad. */
    public static int onFirst(int keys) {
        return keys & 0xFFFF;
    }
}
