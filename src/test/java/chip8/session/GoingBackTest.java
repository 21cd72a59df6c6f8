package chip8.session;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.core.QuirkValue;
import chip8.core.Speed;
import chip8.core.State;
import chip8.rom.Choices;
import chip8.session.app.Notices;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class GoingBackTest extends Windowless {
    private void rewind(int displayFrames) {
        player.setRewinding(true);
        play(displayFrames);
        player.setRewinding(false);
        play(1);
    }

    @Test
    void aRewindKnowsHowFarItHasGoneThroughALoadAResetAndANewSpeed() throws IOException {
        launch(counter());
        play(60);
        session.saver().save(game());
        play(60);
        session.reloader().reset();
        play(30);
        session.reloader().choose(game(), saved -> saved.withSpeed(Speed.perFrame(77)));
        play(30);
        session.saver().load(game());
        play(60);
        player.setRewinding(true);
        assertThat(player.rewindProgress(game())).isEqualTo(new RewindProgress(0, 4));
        double before = 0;
        for (int step = 0; step < 130; step++) {
            play(1);
            RewindProgress progress = player.rewindProgress(game());
            assertThat(progress.reach()).isEqualTo(4);
            assertThat(progress.back() - before).isBetween(0.0, 2.01 / 60);
            assertThat(progress.isAtStart()).isEqualTo(step > 100 && frame() == 0);
            before = progress.back();
        }
        assertThat(before).isEqualTo(4);
    }

    @Test
    void eachRewindCountsFromWhereItBegan() throws IOException {
        launch(counter());
        play(180);
        rewind(30);
        player.setRewinding(true);
        play(15);
        assertThat(player.rewindProgress(game())).isEqualTo(new RewindProgress(0.5, 2));
        assertThat(player.rewindProgress(game()).position()).isEqualTo(0.75);
    }

    @Test
    void timesAreRoundedToTenthsAndAnEmptyPastHasAPosition() {
        assertThat(RewindProgress.time(59.97)).isEqualTo("1:00.0");
        assertThat(RewindProgress.time(3545.32)).isEqualTo("59:05.3");
        assertThat(new RewindProgress(0, 0).position()).isZero();
    }

    @Test
    void rewindGoesBackThroughALoadAndAReset() throws IOException {
        launch(counter());
        play(10);
        session.saver().save(game());
        play(30);
        State beforeReset = game().now();
        session.reloader().reset();
        play(4);
        State beforeLoad = game().now();
        session.saver().load(game());
        play(2);
        rewind(2);
        assertThat(game().now()).isEqualTo(beforeLoad);
        rewind(3);
        assertThat(game().now()).isEqualTo(beforeReset);
        rewind(5);
        assertThat(frame()).isEqualTo(30);
    }

    @Test
    void aSpeedChosenAfterTheResetStays() throws IOException {
        launch(counter());
        play(40);
        session.reloader().reset();
        play(2);
        session.reloader().choose(game(), saved -> saved.withSpeed(Speed.perFrame(77)));
        rewind(4);
        assertThat(frame()).isEqualTo(36);
        assertThat(game().setup().speed()).isEqualTo(Speed.perFrame(77));
    }

    @Test
    void anOverwrittenSlotComesBackByTheNoticeAndAfterARestart() throws IOException {
        launch(counter());
        play(3);
        session.saver().save(game());
        play(4);
        session.saver().save(game());
        Notices.Remedy undo = session.notices().current().get(0).remedy();
        assertThat(undo).isNotNull();
        undo.action().run();
        session.saver().load(game());
        assertThat(frame()).isEqualTo(3);
        launch(counter());
        session.saver().restoreReplaced(game(), 1);
        session.saver().load(game());
        assertThat(frame()).isEqualTo(7);
    }

    @Test
    void aLoadedStateOfTheSamePlatformBringsItsQuirksAndSpeed() throws IOException {
        launch(counter(), Choices.NONE.withSpeed(Speed.perFrame(77)).withQuirk(QuirkValue.SHIFT_VX_ON));
        session.saver().save(game());
        launch(counter(), Choices.NONE.withSpeed(Speed.perFrame(9)).withQuirk(QuirkValue.SHIFT_VX_OFF));
        session.saver().load(game());
        assertThat(game().timeline().cpu().speed()).isEqualTo(Speed.perFrame(77));
        assertThat(game().timeline().cpu().quirks().shiftVx()).isTrue();
    }

    @Test
    void aGameThatHasEndedStartsAfresh() throws IOException {
        for (String ending : new String[] {"1202", "00FD", "00EE"}) {
            Path rom = rom(ending + ".sc8", "7001 " + ending);
            launch(rom);
            play(3);
            launch(rom);
            assertThat(game().timeline().tick()).as(ending).isZero();
        }
    }
}
