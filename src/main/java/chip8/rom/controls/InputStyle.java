package chip8.rom.controls;

import java.util.Locale;

/** How a game is played. */
public enum InputStyle {
    /** With the arrows and the space bar. */
    ROLES,
    /** By typing numbers. */
    DIGITS,
    /** With keys that stand for places. */
    KEYPAD,
    /** No key was seen to matter. */
    NONE;

    /** As {@code chip8 info} prints it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
