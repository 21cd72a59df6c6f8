package chip8.desktop.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.glfw.GLFW.GLFW_GAMEPAD_BUTTON_A;
import static org.lwjgl.glfw.GLFW.GLFW_GAMEPAD_BUTTON_DPAD_LEFT;
import static org.lwjgl.glfw.GLFW.GLFW_GAMEPAD_BUTTON_START;

import chip8.session.KeyMap;
import java.util.List;
import org.junit.jupiter.api.Test;

class GamepadsTest {
    @Test
    void buttonsAndTheStickHaveTheNamesThatKeysAreBoundBy() {
        assertThat(Gamepads.controls(
                        1,
                        button -> button == GLFW_GAMEPAD_BUTTON_A || button == GLFW_GAMEPAD_BUTTON_DPAD_LEFT,
                        0.2f,
                        -0.9f))
                .map(button -> KeyMap.DEFAULTS.keyOf(button.name(), button.name()))
                .containsExactly(6, 7, 5);
        assertThat(Gamepads.controls(2, button -> button == GLFW_GAMEPAD_BUTTON_START, 0, 0))
                .flatMap(button -> List.of(button.name(), button.standIn().name()))
                .containsExactly("Pad 2 Start", "Pad Start");
    }
}
