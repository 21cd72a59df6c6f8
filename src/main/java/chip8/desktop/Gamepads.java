package chip8.desktop;

import static org.lwjgl.glfw.GLFW.GLFW_GAMEPAD_AXIS_LEFT_X;
import static org.lwjgl.glfw.GLFW.GLFW_GAMEPAD_AXIS_LEFT_Y;
import static org.lwjgl.glfw.GLFW.GLFW_JOYSTICK_1;
import static org.lwjgl.glfw.GLFW.GLFW_JOYSTICK_LAST;
import static org.lwjgl.glfw.GLFW.GLFW_PRESS;
import static org.lwjgl.glfw.GLFW.glfwGetGamepadState;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lwjgl.glfw.GLFWGamepadState;
import org.lwjgl.system.MemoryStack;

/** The gamepads that are plugged in at this moment. Asking anew each frame is all that hot-plugging needs. */
final class Gamepads {
    /** In the order of GLFW's button numbers. */
    private static final List<String> BUTTONS = List.of(
            "A", "B", "X", "Y", "LB", "RB", "Back", "Start", "Guide", "L3", "R3", "Up", "Right", "Down", "Left");

    private static final float DEAD_ZONE = 0.5f;

    private Gamepads() {}

    static Set<String> pressed() {
        Set<String> controls = new HashSet<>();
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

    /** The names of what is pressed on the Nth pad. The left stick counts as the direction pad. */
    static List<String> controls(int pad, IntPredicate isDown, float x, float y) {
        Stream<String> stick = Stream.of(
                x < -DEAD_ZONE ? "Left" : x > DEAD_ZONE ? "Right" : "",
                y < -DEAD_ZONE ? "Up" : y > DEAD_ZONE ? "Down" : "");
        return Stream.concat(IntStream.range(0, BUTTONS.size()).filter(isDown).mapToObj(BUTTONS::get), stick)
                .filter(name -> !name.isEmpty())
                .map(name -> (pad == 1 ? "Pad " : "Pad " + pad + " ") + name)
                .toList();
    }

    /** A button of a further pad that has no binding of its own does what it does on the first. */
    static String onFirstPad(String control) {
        return control.replaceFirst("^Pad \\d+ ", "Pad ");
    }
}
