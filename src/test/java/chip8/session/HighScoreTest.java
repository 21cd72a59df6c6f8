package chip8.session;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.rom.Choices;
import chip8.session.game.Launch;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class HighScoreTest extends Windowless {
    /** Takes a key as the score, and stores it if it beats the first flag register. */
    private static final String READS_EACH_TIME = "F10A F085 8015 3F00 1200 8010 F075 1200";

    /** The same, but it reads the best score only once, into V2. */
    private static final String READS_ONCE = "F085 8200 F10A 8020 8015 3F00 1204 8210 8010 F075 1204";

    private void score(int key) {
        play(2);
        player.keypad().press("a key", key);
        play(2);
        player.keypad().release("a key");
        play(4);
    }

    private int best() {
        session.storage().awaitWrites();
        return game().saves().flags().get(0);
    }

    private void scoreOneThenThreeInAScriptThenTwo(Path rom) {
        launch(rom);
        score(1);
        launch(rom, Choices.NONE, new Launch.Script(List.of(), 1000, (platform, state) -> {}));
        score(3);
        launch(rom);
        score(2);
    }

    @Test
    void itSurvivesResuming() throws IOException {
        scoreOneThenThreeInAScriptThenTwo(rom("best.sc8", READS_EACH_TIME));
        assertThat(best()).isEqualTo(3);
        assertThat(frame()).isEqualTo(16);
    }

    @Test
    void aGameThatHoldsAnOutdatedCopyStartsAfresh() throws IOException {
        scoreOneThenThreeInAScriptThenTwo(rom("best.sc8", READS_ONCE));
        assertThat(best()).isEqualTo(3);
        session.notices().current().get(0).remedy().action().run();
        assertThat(register(2)).isOne();
    }

    @Test
    void itSurvivesLoadingASlot() throws IOException {
        launch(rom("best.sc8", READS_EACH_TIME));
        session.saver().save(game());
        score(3);
        session.saver().load(game());
        score(2);
        assertThat(best()).isEqualTo(3);
    }

    @Test
    void itSurvivesRewinding() throws IOException {
        launch(rom("best.sc8", READS_EACH_TIME));
        score(3);
        player.setRewinding(true);
        play(10);
        player.setRewinding(false);
        score(2);
        assertThat(best()).isEqualTo(3);
    }

    @Test
    void whatASingleStepWritesIsStoredToo() throws IOException {
        launch(rom("step.sc8", "6007 F075 7101 1204"));
        debugging.toggle();
        session.keepHouse(0, false);
        debugging.debugger().timeline().advance(0, 2);
        debugging.toggle();
        play(1);
        assertThat(best()).isEqualTo(7);
        assertThat(game().now().flags().get(0)).isEqualTo(7);
    }

    @Test
    void itSurvivesAnotherWindow() throws IOException {
        Path rom = rom("best.sc8", READS_EACH_TIME);
        launch(rom);
        Session first = session;
        Player firstPlayer = player;
        launch(rom);
        score(3);
        quit();
        session = first;
        player = firstPlayer;
        session.keepHouse(SECOND, false);
        session.storage().awaitWrites();
        score(2);
        assertThat(best()).isEqualTo(3);
    }
}
