package chip8.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import chip8.core.Speed;
import chip8.core.State;
import chip8.rom.Choices;
import chip8.session.game.Launch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReplaysTest extends Windowless {
    /** For as long as key 5 is down, it adds a random number to V0, and stores that in a flag register. */
    private static final String SUM = "F085 6505 C1FF E5A1 8014 F075 1204";

    private Path sum() throws IOException {
        return rom("sum.ch8", SUM);
    }

    private void playWithTheKey() {
        play(3);
        player.keypad().press("W", 5);
        play(4);
        player.keypad().releaseAll();
        play(3);
    }

    private Path saveReplay() throws IOException {
        captures.saveReplay(game());
        captures.finish();
        return Files.move(home().captures().resolve("sum.replay"), folder.resolve("sent.replay"));
    }

    private void assertPlaysBack() throws IOException {
        State end = game().now();
        Path replay = saveReplay();
        playWithTheKey();
        State own = game().now();
        session.opener().open(replay);
        player.keypad().press("W", 5);
        play(100);
        assertThat(game().now()).isEqualTo(end);
        assertThat(player.isPaused()).isTrue();
        session.storage().awaitWrites();
        assertThat(game().saves().flags()).isEqualTo(own.flags());
        session.notices().answer();
        assertThat(game().now()).isEqualTo(own);
    }

    @Test
    void aFreshGamePlaysBackAndLeavesTheUsersOwnAlone() throws IOException {
        launch(sum());
        playWithTheKey();
        assertPlaysBack();
    }

    @Test
    void soDoesOneWithStoredFlagRegisters() throws IOException {
        launch(sum());
        playWithTheKey();
        session.reloader().reset();
        playWithTheKey();
        assertPlaysBack();
    }

    @Test
    void soDoesALoadedOne() throws IOException {
        launch(sum());
        playWithTheKey();
        session.saver().save(game());
        session.saver().load(game());
        playWithTheKey();
        assertPlaysBack();
    }

    @Test
    void soDoesOneWhoseSettingsChanged() throws IOException {
        launch(sum());
        playWithTheKey();
        session.reloader().choose(choices -> choices.withSpeed(Speed.perFrame(77)));
        playWithTheKey();
        assertPlaysBack();
    }

    @Test
    void underTheDebuggerItOpensAtItsEnd() throws IOException {
        launch(sum());
        playWithTheKey();
        State end = game().now();
        Path replay = saveReplay();
        play(5);
        debugging.toggle();
        session.opener().open(replay);
        assertThat(game().now()).isEqualTo(end);
        assertThat(debugging.isStopped()).isTrue();
        assertThat(game().timeline().history().earliest().clock().ticks()).isZero();
    }

    @Test
    void byItselfItFindsItsGameAmongTheRecentOnes() throws IOException {
        launch(sum());
        playWithTheKey();
        State end = game().now();
        Path replay = saveReplay();
        launch(replay);
        play(100);
        assertThat(game().now()).isEqualTo(end);
        Files.delete(sum());
        assertThatThrownBy(() -> launch(replay)).hasMessageContaining("open its game first");
    }

    @Test
    void anotherBuildWarnsAndAResetMakesTheGameTheUsersOwn() throws IOException {
        launch(sum());
        playWithTheKey();
        launch(counter(), Choices.NONE, new Launch.Script(List.of(), saveReplay(), null, (setup, state) -> {}));
        assertThat(notices()).anyMatch(notice -> notice.contains("another build"));
        play(100);
        assertThat(frame()).isEqualTo(10);
        session.reloader().reset();
        player.setPaused(false);
        play(20);
        assertThat(frame()).isEqualTo(20);
        assertThat(session.current().isOnExcursion()).isFalse();
    }
}
