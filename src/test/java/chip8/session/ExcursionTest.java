package chip8.session;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import chip8.core.Status;
import chip8.debug.Debugger;
import chip8.play.Boot;
import chip8.play.Timeline;
import chip8.session.game.LoadedGame;
import chip8.store.Saves;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class ExcursionTest extends Windowless {
    /** Counts the frames in V0, and keeps the count in a flag register. */
    private static final String STORES_ITS_COUNT = "7001 F075 6101 F115 F107 3100 1208 1200";

    private void visitAnotherRun() {
        debugging.toggle();
        Timeline other = Boot.REPEATABLE.timeline(game().setup(), Boot.REPEATABLE.state(game().setup()));
        session.current().beginExcursion(game(), other);
        debugging.attempt(Debugger::resume);
        for (int frame = 0; frame < 5; frame++) {
            play(1);
            session.keepHouse(nanos, true);
        }
    }

    @Test
    void theUsersGameAndSavesTakeNothingFromAnotherRun() throws IOException {
        launch(rom("count.sc8", STORES_ITS_COUNT));
        play(40);
        LoadedGame own = game();
        int count = own.now().flags().get(0);
        visitAnotherRun();
        assertThat(frame()).isEqualTo(5);

        session.saveBeforeExit();
        assertThat(own.saves().flags().get(0)).isEqualTo(count);
        assertThat(requireNonNull(own.saves().state(Saves.RESUME))
                        .state()
                        .clock()
                        .frame())
                .isEqualTo(40);

        debugging.toggle();
        assertThat(game()).isSameAs(own);
        assertThat(frame()).isEqualTo(40);
    }

    @Test
    void anotherProgramEndsIt() throws IOException {
        launch(rom("count.sc8", STORES_ITS_COUNT));
        visitAnotherRun();
        session.opener().open(counter());
        assertThat(session.current().isOnExcursion()).isFalse();
    }

    @Test
    void theCrashCardNamesTheWriteThatSpoiledTheCode() throws IOException {
        launch(rom("spoils.ch8", "A204 F033 1204"));
        play(1);
        assertThat(session.mender()
                        .report(game(), (Status.Fault) game().now().status())
                        .what())
                .contains("overwritten by 0x0202");
    }
}
