package chip8.desktop;

import static org.lwjgl.glfw.GLFW.GLFW_MOD_ALT;
import static org.lwjgl.glfw.GLFW.GLFW_MOD_CONTROL;
import static org.lwjgl.glfw.GLFW.GLFW_MOD_SHIFT;
import static org.lwjgl.glfw.GLFW.GLFW_MOD_SUPER;
import static org.lwjgl.glfw.GLFW.GLFW_PRESS;
import static org.lwjgl.glfw.GLFW.GLFW_RELEASE;
import static org.lwjgl.glfw.GLFW.glfwSetCursorEnterCallback;
import static org.lwjgl.glfw.GLFW.glfwSetCursorPosCallback;
import static org.lwjgl.glfw.GLFW.glfwSetDropCallback;
import static org.lwjgl.glfw.GLFW.glfwSetFramebufferSizeCallback;
import static org.lwjgl.glfw.GLFW.glfwSetKeyCallback;
import static org.lwjgl.glfw.GLFW.glfwSetMouseButtonCallback;
import static org.lwjgl.glfw.GLFW.glfwSetScrollCallback;
import static org.lwjgl.glfw.GLFW.glfwSetWindowFocusCallback;
import static org.lwjgl.glfw.GLFW.glfwSetWindowRefreshCallback;

import chip8.io.SafeFiles;
import chip8.rom.Choices;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.lwjgl.glfw.GLFWDropCallback;

/** Turns keys, gamepad buttons and dropped files into CHIP-8 keys and commands. */
final class Input {
    /** ImGui needs a few frames to settle after an event. */
    private static final int SETTLING_FRAMES = 4;

    private static final int MAX_UNSETTLED = 600;

    /** Whether a text field has the keyboard. */
    boolean typing;

    private final App app;
    private Set<String> buttons = Set.of();
    private int unsettled = SETTLING_FRAMES;
    private long pointerMoved = System.nanoTime();

    Input(App app) {
        this.app = app;
        long window = app.window.handle();
        glfwSetKeyCallback(window, (handle, key, scancode, action, mods) -> onKey(key, action, mods));
        glfwSetWindowFocusCallback(window, (handle, focused) -> releaseAll());
        glfwSetCursorPosCallback(window, (handle, x, y) -> onPointer());
        glfwSetMouseButtonCallback(window, (handle, button, action, mods) -> {
            onPointer();
            onPress();
        });
        glfwSetScrollCallback(window, (handle, x, y) -> onPointer());
        glfwSetCursorEnterCallback(window, (handle, entered) -> disturb());
        glfwSetWindowRefreshCallback(window, handle -> disturb());
        glfwSetFramebufferSizeCallback(window, (handle, width, height) -> disturb());
        glfwSetDropCallback(window, (handle, count, names) -> onFile(GLFWDropCallback.getName(names, 0)));
    }

    void disturb() {
        unsettled = Math.max(unsettled, SETTLING_FRAMES);
    }

    boolean isUnsettled() {
        return unsettled > 0;
    }

    void settle() {
        unsettled = Math.max(0, unsettled - 1);
    }

    long nanosSincePointerMoved() {
        return System.nanoTime() - pointerMoved;
    }

    void onFile(String name) {
        disturb();
        app.open(() -> app.session.opener().open(SafeFiles.path(name)));
    }

    void pollGamepads() {
        Set<String> now = Gamepads.pressed();
        Set<String> before = buttons;
        buttons = now;
        if (!now.equals(before)) {
            disturb();
            before.stream().filter(button -> !now.contains(button)).forEach(this::release);
            now.stream().filter(button -> !before.contains(button)).forEach(button -> press(button, ""));
        }
    }

    private void onPointer() {
        pointerMoved = System.nanoTime();
        disturb();
    }

    /** ImGui takes queued presses one to a frame, so each needs frames of its own. */
    private void onPress() {
        unsettled = Math.min(MAX_UNSETTLED, Math.max(SETTLING_FRAMES, unsettled + 2));
    }

    private void onKey(int key, int action, int mods) {
        onPress();
        boolean command = (mods & (GLFW_MOD_CONTROL | GLFW_MOD_SUPER)) != 0;
        String name = Controls.name(key);
        if (action == GLFW_RELEASE) {
            release(name);
        } else if (action == GLFW_PRESS && command) {
            // A shortcut goes by the letter on the key, wherever the layout puts it, and else by its place.
            Action.of("Ctrl+" + Controls.label(name))
                    .or(() -> Action.of("Ctrl+" + name))
                    .ifPresent(found -> found.perform(app));
        } else if (action == GLFW_PRESS && (mods & GLFW_MOD_ALT) == 0) {
            press(name, (mods & GLFW_MOD_SHIFT) != 0 ? "Shift+" : "");
        }
    }

    private void press(String control, String modifier) {
        Consumer<String> binding = app.binding;
        app.binding = null;
        boolean functionKey = control.matches("F\\d+");
        if (binding != null) {
            if (!control.equals("Esc") && !functionKey) {
                app.notices.attempt(() -> binding.accept(control));
            }
        } else if (functionKey) {
            Action.of(modifier + control).ifPresent(action -> action.perform(app));
        } else if (control.equals("Esc") && !typing) {
            escape();
        } else if (!typing && app.dialog == null && app.session.game() != null) {
            play(control);
        }
    }

    private void escape() {
        if (app.dialog != null) {
            app.show(null);
        } else if (app.window.isFullscreen()) {
            app.window.toggleFullscreen();
        }
    }

    private void play(String control) {
        Map<String, Integer> keys = app.keyMap();
        int key = keys.getOrDefault(control, keys.getOrDefault(Gamepads.onFirstPad(control), Choices.UNBOUND));
        if (key != Choices.UNBOUND) {
            app.player.keypad().press(control, key);
        } else {
            hold(control, true);
            Action.of(control.endsWith(" Start") ? "P" : Controls.label(control))
                    .ifPresent(action -> action.perform(app));
        }
    }

    private void release(String control) {
        app.player.keypad().release(control);
        hold(control, false);
    }

    private void hold(String control, boolean down) {
        switch (Gamepads.onFirstPad(control)) {
            case "Backspace", "Pad LB" -> app.player.setRewinding(down);
            case "Tab", "Pad RB" -> app.player.setFastForward(down);
            default -> {}
        }
    }

    private void releaseAll() {
        disturb();
        app.player.keypad().releaseAll();
        app.player.setRewinding(false);
        app.player.setFastForward(false);
    }
}
