package chip8.desktop.input;

import static org.lwjgl.glfw.GLFW.GLFW_PRESS;
import static org.lwjgl.glfw.GLFW.GLFW_RELEASE;
import static org.lwjgl.glfw.GLFW.glfwSetCursorEnterCallback;
import static org.lwjgl.glfw.GLFW.glfwSetCursorPosCallback;
import static org.lwjgl.glfw.GLFW.glfwSetDropCallback;
import static org.lwjgl.glfw.GLFW.glfwSetFramebufferSizeCallback;
import static org.lwjgl.glfw.GLFW.glfwSetKeyCallback;
import static org.lwjgl.glfw.GLFW.glfwSetMouseButtonCallback;
import static org.lwjgl.glfw.GLFW.glfwSetWindowFocusCallback;

import chip8.desktop.system.Chord;
import chip8.desktop.system.FinderFiles;
import chip8.desktop.system.OperatingSystem;
import chip8.desktop.system.Window;
import java.util.Set;
import java.util.function.Consumer;
import org.lwjgl.glfw.GLFWDropCallback;

/** Takes in what happens to the window: keys, gamepad buttons, the pointer and dropped files. */
public final class WindowEvents {
    private static final double IDLE_SECONDS = 0.1;
    private static final double GAMEPAD_POLL_SECONDS = 1 / 60.0;

    private final ControlRouter router;
    private final Gamepads gamepads;
    private final Redraws redraws;
    private final Consumer<String> fileOpener;
    private Set<PadButton> buttons = Set.of();
    private long pointerMoved = System.nanoTime();

    public WindowEvents(ControlRouter router, Gamepads gamepads, Redraws redraws, Consumer<String> fileOpener) {
        this.router = router;
        this.gamepads = gamepads;
        this.redraws = redraws;
        this.fileOpener = fileOpener;
    }

    public void listenTo(Window source) {
        long window = source.handle();
        glfwSetKeyCallback(window, (handle, key, scancode, action, mods) -> onKey(new Key(key), action, mods));
        glfwSetWindowFocusCallback(window, (handle, focused) -> onFocus(focused));
        glfwSetCursorPosCallback(window, (handle, x, y) -> onPointer());
        glfwSetMouseButtonCallback(window, (handle, button, action, mods) -> {
            onPointer();
            redraws.requestForPress();
        });

        glfwSetCursorEnterCallback(window, (handle, entered) -> redraws.request());
        glfwSetFramebufferSizeCallback(window, (handle, width, height) -> redraws.request());
        glfwSetDropCallback(window, (handle, count, names) -> onFile(GLFWDropCallback.getName(names, 0)));
    }

    /** Asks for what GLFW does not send. */
    public void poll() {
        pollGamepads();
        FinderFiles.drain(this::onFile);
    }

    /** How long a loop with nothing to do may sleep. A gamepad does not wake it, and a tap must not be missed. */
    public double idleSeconds() {
        return gamepads.canBePressed() ? GAMEPAD_POLL_SECONDS : IDLE_SECONDS;
    }

    public long nanosSincePointerMoved() {
        return System.nanoTime() - pointerMoved;
    }

    private void pollGamepads() {
        Set<PadButton> now = gamepads.poll();
        Set<PadButton> before = buttons;
        buttons = now;
        if (router.isSteeringMenus()) {
            redraws.request();
        }
        if (!now.equals(before)) {
            redraws.requestForPress();
            before.stream().filter(button -> !now.contains(button)).forEach(router::release);
            now.stream().filter(button -> !before.contains(button)).forEach(button -> router.press(button, false));
        }
    }

    private void onPointer() {
        pointerMoved = System.nanoTime();
        redraws.request();
    }

    private void onFile(String name) {
        redraws.request();
        fileOpener.accept(name);
    }

    private void onFocus(boolean focused) {
        gamepads.setFocused(focused);
        redraws.request();
        router.releaseAll();
    }

    private void onKey(Key key, int action, int mods) {
        redraws.requestForPress();
        Chord chord = Chord.of(mods, OperatingSystem.CURRENT);
        if (action == GLFW_RELEASE) {
            router.release(key);
        } else if (action == GLFW_PRESS && chord == Chord.COMMAND) {
            router.pressWithCommand(key);
        } else if (action == GLFW_PRESS && chord != Chord.FOREIGN) {
            router.press(key, chord == Chord.SHIFTED);
        }
    }
}
