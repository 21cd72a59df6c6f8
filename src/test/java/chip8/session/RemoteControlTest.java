package chip8.session;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.session.debugging.DebugTarget;
import chip8.session.debugging.RemoteControl;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RemoteControlTest extends Windowless implements DebugTarget.Listener {
    private final RemoteControl remote = new RemoteControl();
    private final List<String> heard = new ArrayList<>();
    private final List<String> printed = new ArrayList<>();
    private int wakes;

    @Override
    public void stopped() {
        heard.add("stopped");
    }

    @Override
    public void resumed() {
        heard.add("resumed");
    }

    @Override
    public void printed(String text) {
        printed.add(text);
    }

    @Override
    public void restarted() {
        heard.add("restarted");
    }

    @Override
    public void ended() {
        heard.add("ended");
    }

    @BeforeEach
    void attach() throws IOException {
        launch(counter());
        debugging.attach(remote);
        remote.begin(debugging, () -> wakes++);
        remote.listen(this);
    }

    private void resume() {
        remote.execute(() -> remote.debugger().resume());
        remote.serve();
    }

    @Test
    void aTaskWakesTheLoopAndRunsInItsNextTurn() {
        remote.execute(() -> remote.debugger().runFrames(2));
        assertThat(wakes).isEqualTo(1);
        assertThat(debugging.isStopped()).isTrue();
        remote.serve();
        play(5);
        assertThat(frame()).isEqualTo(2);
        assertThat(heard).containsExactly("stopped");
        assertThat(printed).singleElement().asString().contains("frame 2");
    }

    @Test
    void whatTheUserDoesInTheWindowIsReported() {
        new RunControl(player, debugging).togglePause();
        remote.serve();
        play(10);
        player.setRewinding(true);
        play(2);
        player.setRewinding(false);
        play(1);
        debugging.restart();
        remote.end();
        assertThat(heard).containsExactly("resumed", "stopped", "restarted", "ended");
    }

    @Test
    void thePanelsComeAndGoWhileTheGameRuns() {
        resume();
        assertThat(debugging.showsPanels()).isFalse();
        debugging.toggle();
        assertThat(debugging.showsPanels()).isTrue();
        debugging.toggle();
        assertThat(debugging.showsPanels()).isFalse();
        assertThat(remote.debugger().isRunning()).isTrue();
    }

    @Test
    void aChangeOfSpeedIsNoRestart() {
        resume();
        play(3);
        session.speed().faster(game());
        remote.serve();
        assertThat(remote.debugger().isRunning()).isTrue();
        assertThat(heard).isEmpty();
    }

    @Test
    void afterTheEndATaskRunsAtOnce() {
        remote.end();
        remote.print("late");
        assertThat(printed).containsExactly("late");
        assertThat(wakes).isZero();
    }
}
