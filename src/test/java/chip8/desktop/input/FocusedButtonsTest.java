package chip8.desktop.input;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.desktop.input.PadButton.Button;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FocusedButtonsTest {
    private static final PadButton A = new PadButton(1, Button.A);
    private static final PadButton START = new PadButton(1, Button.START);

    private final FocusedButtons buttons = new FocusedButtons();

    @BeforeEach
    void holdAWithTheFocus() {
        buttons.setFocused(true);
        buttons.among(Set.of());
        assertThat(buttons.among(Set.of(A))).containsExactly(A);
    }

    @Test
    void withoutTheFocusAHeldButtonIsLetGoAndANewOneDoesNothing() {
        buttons.setFocused(false);
        assertThat(buttons.among(Set.of(A, START))).isEmpty();
    }

    @Test
    void aButtonHeldAsTheFocusReturnsMustBePressedAgain() {
        buttons.setFocused(false);
        buttons.among(Set.of(A));
        buttons.setFocused(true);
        assertThat(buttons.among(Set.of(A))).isEmpty();
        assertThat(buttons.among(Set.of(A, START))).containsExactly(START);
        buttons.among(Set.of());
        assertThat(buttons.among(Set.of(A))).containsExactly(A);
    }

    @Test
    void soMustOneThatWentDownWhileNothingWasPolled() {
        buttons.setFocused(false);
        buttons.setFocused(true);
        assertThat(buttons.among(Set.of(START))).isEmpty();
        assertThat(buttons.among(Set.of(START))).isEmpty();
    }
}
