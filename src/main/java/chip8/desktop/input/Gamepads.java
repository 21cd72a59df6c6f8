package chip8.desktop.input;

import static org.lwjgl.glfw.GLFW.GLFW_FOCUSED;
import static org.lwjgl.glfw.GLFW.GLFW_GAMEPAD_AXIS_LEFT_X;
import static org.lwjgl.glfw.GLFW.GLFW_GAMEPAD_AXIS_LEFT_Y;
import static org.lwjgl.glfw.GLFW.GLFW_JOYSTICK_1;
import static org.lwjgl.glfw.GLFW.GLFW_JOYSTICK_LAST;
import static org.lwjgl.glfw.GLFW.GLFW_PRESS;
import static org.lwjgl.glfw.GLFW.GLFW_TRUE;
import static org.lwjgl.glfw.GLFW.glfwGetGamepadState;
import static org.lwjgl.glfw.GLFW.glfwGetWindowAttrib;

import chip8.desktop.input.PadButton.Button;
import chip8.desktop.system.Window;
import chip8.session.app.Notices;
import chip8.store.Home;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWGamepadState;
import org.lwjgl.system.MemoryStack;

/** The gamepads that are plugged in at this moment. Asking anew each frame is all that hot-plugging needs. */
public final class Gamepads {
    private static final float DEAD_ZONE = 0.5f;

    private final FocusedButtons focused = new FocusedButtons();
    private final JoystickWatch watch;

    public Gamepads(Window window, Home home, Notices notices) {
        watch = new JoystickWatch(Joysticks.OF_GLFW, new MappingsFile(home.folder()), notices);
        setFocused(glfwGetWindowAttrib(window.handle(), GLFW_FOCUSED) == GLFW_TRUE);
    }

    /** For the window's focus callback. */
    void setFocused(boolean value) {
        focused.setFocused(value);
    }

    boolean canBePressed() {
        return focused.isFocused() && anyConnected();
    }

    /** The buttons that are down for this window. */
    Set<PadButton> poll() {
        watch.poll();
        return focused.among(pressed());
    }

    public static boolean anyConnected() {
        return IntStream.rangeClosed(GLFW_JOYSTICK_1, GLFW_JOYSTICK_LAST).anyMatch(GLFW::glfwJoystickIsGamepad);
    }

    private static Set<PadButton> pressed() {
        Set<PadButton> controls = new HashSet<>();
        try (MemoryStack stack = MemoryStack.stackPush()) {
            GLFWGamepadState state = GLFWGamepadState.malloc(stack);
            int pads = 0;
            for (int joystick = GLFW_JOYSTICK_1; joystick <= GLFW_JOYSTICK_LAST; joystick++) {
                if (glfwGetGamepadState(joystick, state)) {
                    controls.addAll(controls(
                            ++pads,
                            button -> state.buttons(button) == GLFW_PRESS,
                            state.axes(GLFW_GAMEPAD_AXIS_LEFT_X),
                            state.axes(GLFW_GAMEPAD_AXIS_LEFT_Y)));
                }
            }
        }
        return controls;
    }

    /** What is pressed on the Nth pad. The left stick counts as the direction pad. */
    static List<PadButton> controls(int pad, IntPredicate isDown, float x, float y) {
        List<PadButton> pressed = new ArrayList<>();
        Button[] buttons = Button.values();
        for (int number = 0; number < buttons.length; number++) {
            if (isDown.test(number)) {
                pressed.add(new PadButton(pad, buttons[number]));
            }
        }
        if (Math.abs(x) > DEAD_ZONE) {
            pressed.add(new PadButton(pad, x < 0 ? Button.LEFT : Button.RIGHT));
        }
        if (Math.abs(y) > DEAD_ZONE) {
            pressed.add(new PadButton(pad, y < 0 ? Button.UP : Button.DOWN));
        }
        return pressed;
    }
}
