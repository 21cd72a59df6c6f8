package chip8.desktop.input;

import static org.lwjgl.glfw.GLFW.GLFW_JOYSTICK_1;
import static org.lwjgl.glfw.GLFW.GLFW_JOYSTICK_LAST;
import static org.lwjgl.glfw.GLFW.glfwGetJoystickName;
import static org.lwjgl.glfw.GLFW.glfwJoystickIsGamepad;
import static org.lwjgl.glfw.GLFW.glfwUpdateGamepadMappings;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.system.MemoryUtil;

/** All the joysticks that are plugged in. GLFW calls one a gamepad only if it has a mapping for it. */
interface Joysticks {
    Joysticks OF_GLFW = new Joysticks() {
        @Override
        public List<Integer> present() {
            return IntStream.rangeClosed(GLFW_JOYSTICK_1, GLFW_JOYSTICK_LAST)
                    .filter(GLFW::glfwJoystickPresent)
                    .boxed()
                    .toList();
        }

        @Override
        public Optional<String> nameIfUnmapped(int joystick) {
            return glfwJoystickIsGamepad(joystick)
                    ? Optional.empty()
                    : Optional.ofNullable(glfwGetJoystickName(joystick));
        }

        @Override
        public void addMappings(List<String> mappings) {
            // Given a string, LWJGL would copy it to its stack, which has 64 KB.
            ByteBuffer text = MemoryUtil.memUTF8(String.join("\n", mappings));
            try {
                glfwUpdateGamepadMappings(text);
            } finally {
                MemoryUtil.memFree(text);
            }
        }
    };

    List<Integer> present();

    Optional<String> nameIfUnmapped(int joystick);

    void addMappings(List<String> mappings);
}
