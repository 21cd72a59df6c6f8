package chip8.desktop.input;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.desktop.input.MenuKeys.Stroke;
import chip8.desktop.input.PadButton.Button;
import imgui.flag.ImGuiKey;
import org.junit.jupiter.api.Test;

class MenuKeysTest {
    private final MenuKeys keys = new MenuKeys();

    @Test
    void aTapOnAnyGamepadIsAPressAndARelease() {
        keys.press(new PadButton(2, Button.DOWN), false);
        assertThat(keys.areHeld()).isTrue();
        keys.release(new PadButton(2, Button.DOWN));
        assertThat(keys.areHeld()).isFalse();
        assertThat(keys.take())
                .containsExactly(new Stroke(ImGuiKey.DownArrow, true), new Stroke(ImGuiKey.DownArrow, false));
        assertThat(keys.take()).isEmpty();
    }

    @Test
    void aButtonThatWasPressedInTheGameSendsNothing() {
        keys.release(new PadButton(1, Button.A));
        assertThat(keys.take()).isEmpty();
    }

    @Test
    void aIsEnterInATextBoxAndSpaceElsewhere() {
        keys.press(new PadButton(1, Button.A), true);
        keys.release(new PadButton(1, Button.A));
        keys.press(new PadButton(1, Button.A), false);
        assertThat(keys.take()).extracting(Stroke::key).containsExactly(ImGuiKey.Enter, ImGuiKey.Enter, ImGuiKey.Space);
    }
}
