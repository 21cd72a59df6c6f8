package chip8.desktop.system;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MacFullScreenTest {
    /** Titled, closable, miniaturizable and resizable. */
    private long style = 0xF;

    private void pressGreenButton() {
        style ^= 0x4000;
    }

    @Test
    void theGreenButtonIsNoticedAndOurCommandUndoesIt() {
        FullScreen fullScreen = new MacFullScreen(() -> style, this::pressGreenButton);
        assertThat(fullScreen.isOn()).isFalse();
        pressGreenButton();
        assertThat(fullScreen.isOn()).isTrue();
        assertThat(fullScreen.hidesDialogs()).isFalse();
        fullScreen.toggle();
        assertThat(fullScreen.isOn()).isFalse();
    }
}
