package chip8.desktop.system;

import static org.lwjgl.glfw.GLFW.GLFW_MOD_ALT;
import static org.lwjgl.glfw.GLFW.GLFW_MOD_CONTROL;
import static org.lwjgl.glfw.GLFW.GLFW_MOD_SHIFT;
import static org.lwjgl.glfw.GLFW.GLFW_MOD_SUPER;

/** What the modifiers that are held make of a key. */
public enum Chord {
    PLAIN,
    SHIFTED,
    COMMAND,
    /** It types a character, or belongs to the desktop. */
    FOREIGN;

    /** Takes GLFW's modifier bits. Windows reports AltGr as Ctrl+Alt, so nothing with Alt is a command. */
    public static Chord of(int modifiers, OperatingSystem system) {
        if ((modifiers & GLFW_MOD_ALT) != 0) {
            return FOREIGN;
        } else if ((modifiers & GLFW_MOD_SUPER) != 0) {
            return system == OperatingSystem.MAC ? COMMAND : FOREIGN;
        } else if ((modifiers & GLFW_MOD_CONTROL) != 0) {
            return COMMAND;
        }
        return (modifiers & GLFW_MOD_SHIFT) != 0 ? SHIFTED : PLAIN;
    }
}
