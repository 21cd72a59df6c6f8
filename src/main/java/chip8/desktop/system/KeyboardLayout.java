package chip8.desktop.system;

import static org.lwjgl.glfw.GLFW.GLFW_FOCUSED;
import static org.lwjgl.glfw.GLFW.GLFW_TRUE;
import static org.lwjgl.glfw.GLFW.glfwGetCurrentContext;
import static org.lwjgl.glfw.GLFW.glfwGetKeyName;
import static org.lwjgl.glfw.GLFW.glfwGetWindowAttrib;

import org.jspecify.annotations.Nullable;

/** What is printed on the user's keys. */
public final class KeyboardLayout {
    private static boolean known;

    private KeyboardLayout() {}

    /** Null if the key has no character, or if there is no keyboard. */
    public static @Nullable String nameOf(int key) {
        // Under Wayland GLFW crashes unless it has a keymap. That comes with a keyboard, and so does the focus.
        known = known || !Glfw.isWayland() || glfwGetWindowAttrib(glfwGetCurrentContext(), GLFW_FOCUSED) == GLFW_TRUE;
        return known ? glfwGetKeyName(key, 0) : null;
    }
}
