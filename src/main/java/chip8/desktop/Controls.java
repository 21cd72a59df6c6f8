package chip8.desktop;

import static org.lwjgl.glfw.GLFW.GLFW_KEY_BACKSPACE;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_DELETE;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_DOWN;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_END;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_ENTER;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_ESCAPE;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_F1;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_F25;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_GRAVE_ACCENT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_HOME;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_INSERT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_KP_0;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_KP_9;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_LEFT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_LEFT_SHIFT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_PAGE_DOWN;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_PAGE_UP;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_RIGHT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_RIGHT_SHIFT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_SPACE;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_TAB;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_UP;
import static org.lwjgl.glfw.GLFW.glfwGetKeyName;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Names for keyboard keys, as settings store them, and the CHIP-8 keys that they press unless remapped. */
final class Controls {
    /** The COSMAC VIP's keypad, row by row. */
    static final List<Integer> KEYPAD = List.of(1, 2, 3, 0xC, 4, 5, 6, 0xD, 7, 8, 9, 0xE, 0xA, 0, 0xB, 0xF);

    static final Map<String, Integer> DEFAULTS = defaults();

    private static final Map<Integer, String> NAMED = Map.ofEntries(
            Map.entry(GLFW_KEY_UP, "Up"),
            Map.entry(GLFW_KEY_DOWN, "Down"),
            Map.entry(GLFW_KEY_LEFT, "Left"),
            Map.entry(GLFW_KEY_RIGHT, "Right"),
            Map.entry(GLFW_KEY_SPACE, "Space"),
            Map.entry(GLFW_KEY_ENTER, "Enter"),
            Map.entry(GLFW_KEY_TAB, "Tab"),
            Map.entry(GLFW_KEY_BACKSPACE, "Backspace"),
            Map.entry(GLFW_KEY_ESCAPE, "Esc"),
            Map.entry(GLFW_KEY_LEFT_SHIFT, "Left Shift"),
            Map.entry(GLFW_KEY_RIGHT_SHIFT, "Right Shift"),
            Map.entry(GLFW_KEY_HOME, "Home"),
            Map.entry(GLFW_KEY_END, "End"),
            Map.entry(GLFW_KEY_PAGE_UP, "Page Up"),
            Map.entry(GLFW_KEY_PAGE_DOWN, "Page Down"),
            Map.entry(GLFW_KEY_INSERT, "Insert"),
            Map.entry(GLFW_KEY_DELETE, "Delete"));

    private static final Map<String, String> ARROWS = Map.of("Left", "←", "Up", "↑", "Right", "→", "Down", "↓");

    private Controls() {}

    private static Map<String, Integer> defaults() {
        Map<String, Integer> keys = new HashMap<>(Map.of("Up", 5, "Left", 7, "Down", 8, "Right", 9, "Space", 6));
        keys.putAll(Map.of(
                "Pad Up",
                5,
                "Pad Left",
                7,
                "Pad Down",
                8,
                "Pad Right",
                9,
                "Pad A",
                6,
                "Pad B",
                4,
                "Pad X",
                0xA,
                "Pad Y",
                0xB));
        for (int place = 0; place < KEYPAD.size(); place++) {
            keys.put("1234QWERASDFZXCV".substring(place, place + 1), KEYPAD.get(place));
        }
        return Map.copyOf(keys);
    }

    /** GLFW's keys are positions, so a name is that of the key in the same place on a US keyboard. */
    static String name(int key) {
        if (key > GLFW_KEY_SPACE && key <= GLFW_KEY_GRAVE_ACCENT) {
            return Character.toString(key);
        } else if (key >= GLFW_KEY_F1 && key <= GLFW_KEY_F25) {
            return "F" + (key - GLFW_KEY_F1 + 1);
        } else if (key >= GLFW_KEY_KP_0 && key <= GLFW_KEY_KP_9) {
            return "Num " + (key - GLFW_KEY_KP_0);
        }
        return NAMED.getOrDefault(key, "Key " + key);
    }

    /** What is printed on a control, in the user's own keyboard layout. */
    static String label(String control) {
        boolean printable = control.length() == 1
                && control.charAt(0) > GLFW_KEY_SPACE
                && control.charAt(0) <= GLFW_KEY_GRAVE_ACCENT;
        String printed = printable ? glfwGetKeyName(control.charAt(0), 0) : null;
        return printed != null ? printed.toUpperCase(Locale.ROOT) : ARROWS.getOrDefault(control, control);
    }

    /** The controls that press a CHIP-8 key, the shortest name first. */
    static List<String> of(int key, Map<String, Integer> keyMap) {
        return keyMap.entrySet().stream()
                .filter(entry -> entry.getValue() == key)
                .map(Map.Entry::getKey)
                .sorted(Comparator.comparing(String::length).thenComparing(name -> name))
                .toList();
    }
}
