package chip8.rom.controls;

import java.util.Locale;

/** How a game is played. */
public enum InputStyle {
    ROLES("it is played with the arrows and the space bar"),
    DIGITS("one types numbers"),
    KEYPAD("its keys stand for places"),
    NONE("no key was seen to matter");

    private final String meaning;

    InputStyle(String meaning) {
        this.meaning = meaning;
    }

    public String meaning() {
        return meaning;
    }

    /** As {@code chip8 info} prints it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
