package chip8.desktop.input;

import java.util.Map;

/** How the stored names of controls are shown. */
public final class ControlNames {
    private static final Map<String, String> ARROWS = Map.of("Left", "←", "Up", "↑", "Right", "→", "Down", "↓");

    private ControlNames() {}

    /** What is printed on a control, in the user's own keyboard layout. */
    public static String label(String control) {
        if (control.length() == 1) {
            Key key = new Key(control.charAt(0));
            return key.isPrintable() ? key.printedName() : control;
        }
        return ARROWS.getOrDefault(control, control);
    }
}
