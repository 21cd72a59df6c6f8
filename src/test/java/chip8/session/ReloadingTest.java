package chip8.session;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.core.Platform;
import chip8.core.Speed;
import chip8.core.State;
import chip8.rom.Choices;
import java.io.IOException;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class ReloadingTest extends Windowless {
    private static final Speed CHOSEN = Speed.perFrame(77);

    /** Saves the source, and gives the watcher the two looks that it needs. The text must differ in length from the last. */
    private void save(String text) throws IOException {
        source(text);
        for (int look = 0; look < 2; look++) {
            nanos += SECOND;
            session.keepHouse(nanos, false);
        }
    }

    private void choose(UnaryOperator<Choices> change) {
        session.reloader().choose(game(), change);
    }

    @Test
    void aResetStartsAgainWithTheSameFlags() throws IOException {
        launch(counter(), Choices.NONE.withSpeed(CHOSEN));
        play(5);
        session.reloader().reset();
        assertThat(frame()).isZero();
        assertThat(game().setup().speed()).isEqualTo(CHOSEN);
    }

    @Test
    void aSavedSourceRestartsOnTheMachineThatItsAuthorChose() throws IOException {
        launch(source(": main v0 := 1 loop again"));
        choose(choices -> choices.withSpeed(CHOSEN));
        play(5);
        save(": main v0 := 22 loop again");
        play(1);
        assertThat(register(0)).isEqualTo(22);
        assertThat(frame()).isOne();
        assertThat(game().setup().speed()).isEqualTo(CHOSEN);
        assertThat(notices()).containsExactly("Reloaded");
    }

    @Test
    void aBrokenSourceLeavesTheOldBuildRunningAndItsErrorShownUntilItIsMended() throws IOException {
        launch(source(": main v0 := 1 loop again"));
        play(5);
        save(": main v0 := 999 loop again");
        nanos += 600 * SECOND;
        assertThat(frame()).isEqualTo(5);
        assertThat(notices()).singleElement().asString().contains("game.8o:1:14");
        save(": main v0 := 99 loop again");
        assertThat(frame()).isZero();
        assertThat(notices()).containsExactly("Reloaded");
    }

    @Test
    void onlyTheOpenFileIsWatched() throws IOException {
        launch(source(": main loop again"));
        session.opener().open(counter());
        play(5);
        save(": main clear loop again");
        assertThat(frame()).isEqualTo(5);
    }

    @Test
    void aChoiceTakesEffectWhereTheGameStandsAndIsRemembered() throws IOException {
        launch(counter());
        play(5);
        State before = game().now();
        choose(choices -> choices.withSpeed(CHOSEN));
        assertThat(game().now()).isEqualTo(before);
        play(1);
        assertThat(game().now().clock().instructions()).isEqualTo(before.clock().instructions() + 77);
        launch(counter());
        assertThat(game().setup().speed()).isEqualTo(CHOSEN);
    }

    @Test
    void choosingAnotherPlatformRestartsTheGame() throws IOException {
        launch(counter());
        play(5);
        choose(choices -> choices.withPlatform(Platform.XOCHIP));
        assertThat(frame()).isZero();
        assertThat(game().now().memory().size()).isEqualTo(0x10000);
    }

    @Test
    void aChoiceEndsTheSayOfItsFlagAndOfNoOther() throws IOException {
        launch(counter(), Choices.NONE.withPlatform(Platform.SCHIP).withSpeed(Speed.perFrame(5)));
        choose(choices -> choices.withSpeed(CHOSEN));
        assertThat(game().setup().speed()).isEqualTo(CHOSEN);
        assertThat(game().setup().platform()).isEqualTo(Platform.SCHIP);
        assertThat(storedChoices()).isEqualTo(Choices.NONE.withSpeed(CHOSEN));
    }
}
