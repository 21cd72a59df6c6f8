package chip8.desktop.input;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.desktop.system.OperatingSystem;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ActionTest {
    @Test
    void noTwoActionsShareAShortcut() {
        assertThat(Stream.of(Action.values()).filter(Action::hasShortcut).map(Action::shortcutLabel))
                .doesNotHaveDuplicates();
    }

    @Test
    void theModifierTellsShortcutsApart() {
        assertThat(Action.of(Shortcut.plain("F7"))).contains(Action.STEP);
        assertThat(Action.of(Shortcut.shift("F7"))).contains(Action.STEP_BACK);
        assertThat(Action.of(Shortcut.command("F7"))).isEmpty();
    }

    @Test
    void fullScreenHasAKeyThatTheSystemAndTheOtherActionsLeaveFree() {
        Shortcut onMac = Shortcut.fullScreen(OperatingSystem.MAC);
        assertThat(onMac.label(OperatingSystem.MAC)).isEqualTo("Cmd+F");
        assertThat(Action.of(onMac).filter(action -> action != Action.FULLSCREEN))
                .isEmpty();
        assertThat(Shortcut.fullScreen(OperatingSystem.WINDOWS)).isEqualTo(Shortcut.plain("F11"));
    }

    @Test
    void theCommandKeyIsCalledCmdOnMacOs() {
        assertThat(Shortcut.command("O").label(OperatingSystem.MAC)).isEqualTo("Cmd+O");
        assertThat(Shortcut.command("O").label(OperatingSystem.LINUX)).isEqualTo("Ctrl+O");
    }
}
