package chip8.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.glfw.GLFW.GLFW_GAMEPAD_BUTTON_A;
import static org.lwjgl.glfw.GLFW.GLFW_GAMEPAD_BUTTON_DPAD_LEFT;
import static org.lwjgl.glfw.GLFW.GLFW_GAMEPAD_BUTTON_START;

import org.junit.jupiter.api.Test;

class GamepadsTest {
    @Test
    void buttonsAndTheStickHaveTheNamesThatKeysAreBoundBy() {
        assertThat(Gamepads.controls(
                        1,
                        button -> button == GLFW_GAMEPAD_BUTTON_A || button == GLFW_GAMEPAD_BUTTON_DPAD_LEFT,
                        0.2f,
                        -0.9f))
                .map(Controls.DEFAULTS::get)
                .containsExactly(6, 7, 5);
        assertThat(Gamepads.controls(2, button -> button == GLFW_GAMEPAD_BUTTON_START, 0, 0))
                .map(Gamepads::onFirstPad)
                .containsExactly("Pad Start");
    }
}
