package chip8.desktop.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.glfw.GLFW.GLFW_GAMEPAD_BUTTON_A;
import static org.lwjgl.glfw.GLFW.GLFW_GAMEPAD_BUTTON_DPAD_LEFT;
import static org.lwjgl.glfw.GLFW.GLFW_GAMEPAD_BUTTON_START;

import chip8.rom.Role;
import java.util.List;
import org.junit.jupiter.api.Test;

class GamepadsTest {
    @Test
    void buttonsThatHaveAShortcutAreKnownToClash() {
        assertThat(ControlRouter.shortcutOn("Pad Start")).contains("Pause menu");
        assertThat(ControlRouter.shortcutOn("Pad LB")).contains("Rewind");
        assertThat(ControlRouter.shortcutOn("Tab")).contains("Fast-forward");
        assertThat(ControlRouter.shortcutOn("Pad A")).isEmpty();
    }

    @Test
    void buttonsAndTheStickHaveTheNamesThatKeysAreBoundBy() {
        assertThat(Gamepads.controls(
                        1,
                        button -> button == GLFW_GAMEPAD_BUTTON_A || button == GLFW_GAMEPAD_BUTTON_DPAD_LEFT,
                        0.2f,
                        -0.9f))
                .map(PadButton::name)
                .containsExactly(
                        Role.ACTION.controls().get(1),
                        Role.LEFT.controls().get(1),
                        Role.UP.controls().get(1));
        assertThat(Gamepads.controls(2, button -> button == GLFW_GAMEPAD_BUTTON_START, 0, 0))
                .flatMap(button -> List.of(button.name(), button.standIn().name()))
                .containsExactly("Pad 2 Start", "Pad Start");
    }
}
