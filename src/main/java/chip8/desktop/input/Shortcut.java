package chip8.desktop.input;

import chip8.desktop.system.OperatingSystem;

/**
 * A key with its modifier.
 *
 * @param key as {@link Key#name} gives it
 */
record Shortcut(Modifier modifier, String key) {
    /** What is held with the key. COMMAND is Ctrl, and Cmd on macOS. */
    enum Modifier {
        NONE,
        SHIFT,
        COMMAND
    }

    static Shortcut plain(String key) {
        return new Shortcut(Modifier.NONE, key);
    }

    static Shortcut shift(String key) {
        return new Shortcut(Modifier.SHIFT, key);
    }

    static Shortcut command(String key) {
        return new Shortcut(Modifier.COMMAND, key);
    }

    /** On macOS F11 shows the desktop, and never reaches a program. */
    static Shortcut fullScreen(OperatingSystem system) {
        return system == OperatingSystem.MAC ? command("F") : plain("F11");
    }

    String label(OperatingSystem system) {
        return switch (modifier) {
            case NONE -> key;
            case SHIFT -> "Shift+" + key;
            case COMMAND -> (system == OperatingSystem.MAC ? "Cmd+" : "Ctrl+") + key;
        };
    }
}
