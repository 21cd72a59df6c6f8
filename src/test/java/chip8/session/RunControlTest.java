package chip8.session;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import chip8.debug.Debugger;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class RunControlTest extends Windowless {
    @Test
    void pauseHoldsWhoeverRunsTheGameAndDoesNotOutlastTheDebugger() throws IOException {
        launch(counter());
        RunControl run = new RunControl(player, debugging);
        run.togglePause();
        assertThat(player.wantsFrames(game())).isFalse();

        run.toggleDebugger();
        Debugger debugger = requireNonNull(debugging.debugger());
        run.togglePause();
        assertThat(debugger.isRunning()).isTrue();
        run.togglePause();
        assertThat(debugger.isRunning()).isFalse();

        run.toggleDebugger();
        assertThat(player.wantsFrames(game())).isTrue();
    }
}
