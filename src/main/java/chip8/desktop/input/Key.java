package chip8.desktop.input;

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
import static org.lwjgl.glfw.GLFW.GLFW_KEY_KP_ADD;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_KP_EQUAL;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_KP_SUBTRACT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_LEFT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_LEFT_SHIFT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_PAGE_DOWN;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_PAGE_UP;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_RIGHT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_RIGHT_SHIFT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_RIGHT_SUPER;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_SPACE;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_TAB;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_UP;

import chip8.desktop.system.KeyboardLayout;
import java.util.Locale;
import java.util.Map;

/** A key of the keyboard, by GLFW's code, which stands for a position. */
record Key(int code) implements Control {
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

    static final Key ESCAPE = new Key(GLFW_KEY_ESCAPE);
    static final Key BACKSPACE = new Key(GLFW_KEY_BACKSPACE);
    static final Key SPACE = new Key(GLFW_KEY_SPACE);
    static final Key TAB = new Key(GLFW_KEY_TAB);

    /** That of the key in the same place on a US keyboard. */
    @Override
    public String name() {
        if (isPrintable()) {
            return Character.toString(code);
        } else if (isFunctionKey()) {
            return "F" + (code - GLFW_KEY_F1 + 1);
        } else if (code >= GLFW_KEY_KP_0 && code <= GLFW_KEY_KP_9) {
            return "Num " + (code - GLFW_KEY_KP_0);
        }
        return NAMED.getOrDefault(code, "Key " + code);
    }

    @Override
    public Control standIn() {
        return this;
    }

    /** Its name in the user's own keyboard layout. */
    String printedName() {
        String printed = isPrintable() ? KeyboardLayout.nameOf(code) : null;
        return printed == null ? name() : printed.toUpperCase(Locale.ROOT);
    }

    /** Any plus key stands for "=", which many layouts have only with Shift, and any minus key for "-". */
    String shortcutName() {
        String printed = printedName();
        if (code == GLFW_KEY_KP_ADD || code == GLFW_KEY_KP_EQUAL || printed.equals("+")) {
            return "=";
        }
        return code == GLFW_KEY_KP_SUBTRACT ? "-" : printed;
    }

    boolean isPrintable() {
        return code > GLFW_KEY_SPACE && code <= GLFW_KEY_GRAVE_ACCENT;
    }

    /** Shift, Control, Alt or Super. */
    boolean isModifier() {
        return code >= GLFW_KEY_LEFT_SHIFT && code <= GLFW_KEY_RIGHT_SUPER;
    }

    boolean isFunctionKey() {
        return code >= GLFW_KEY_F1 && code <= GLFW_KEY_F25;
    }
}
