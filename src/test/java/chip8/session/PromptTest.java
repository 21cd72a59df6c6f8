package chip8.session;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.core.Platform;
import chip8.core.Speed;
import chip8.rom.Choices;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PromptTest extends Windowless {
    private static final String TEN_FRAMES = "600A F015 F007 3000 1204 ";
    private static final String PARK = "120A";
    private static final String EXIT = "00FD";

    /** As the main loop does: a frame is played only if it is wanted. */
    private void pass(int frames) {
        for (int frame = 0; frame < frames; frame++) {
            nanos += SECOND / 60;
            if (player.wantsFrames(game())) {
                player.frame(game());
            }
        }
    }

    private Prompt prompt() {
        return player.prompt(game());
    }

    private void open(String hex) throws IOException {
        launch(rom("game.ch8", hex), Choices.NONE.withPlatform(Platform.SCHIP));
    }

    private void resumeTheCounter() throws IOException {
        launch(counter());
        pass(20);
        launch(counter());
    }

    @ParameterizedTest
    @ValueSource(strings = {PARK, EXIT})
    void anEndIsOfferedAfterAMomentAndCanBeRewound(String end) throws IOException {
        open(TEN_FRAMES + end);
        pass(30);
        assertThat(prompt()).isEqualTo(Prompt.NONE);
        pass(6000);
        assertThat(player.asksToPlayAgain(game())).isTrue();

        player.setRewinding(true);
        pass(30);
        player.setRewinding(false);
        pass(1);
        assertThat(frame()).isLessThan(10);
        assertThat(prompt()).isEqualTo(Prompt.NONE);
        pass(90);
        assertThat(prompt()).isEqualTo(Prompt.PLAY_AGAIN);
    }

    @Test
    void hammeringTheKeyNeverStartsAnotherGame() throws IOException {
        open(TEN_FRAMES + PARK);
        for (int press = 0; press < 20; press++) {
            pass(15);
            assertThat(player.asksToPlayAgain(game())).isFalse();
        }
        pass(60);
        assertThat(player.asksToPlayAgain(game())).isTrue();
    }

    @Test
    void theLastSoundIsPlayedToItsEnd() throws IOException {
        open("60C8 F018 1204");
        pass(190);
        assertThat(prompt()).isEqualTo(Prompt.NONE);
        pass(90);
        assertThat(prompt()).isEqualTo(Prompt.PLAY_AGAIN);
        assertThat(sounds).filteredOn(sound -> sound.audible()).hasSize(200);
    }

    @Test
    void aCrashIsNoEnding() throws IOException {
        open("FFFF");
        pass(90);
        assertThat(game().now().status().isFinal()).isTrue();
        assertThat(prompt()).isEqualTo(Prompt.NONE);
    }

    @Test
    void aResumedGameWaitsUntilItIsLetGoEvenIfItsSettingsChange() throws IOException {
        resumeTheCounter();
        session.reloader().choose(game(), saved -> saved.withSpeed(Speed.perFrame(77)));
        pass(10);
        assertThat(prompt()).isEqualTo(Prompt.GO_ON);
        assertThat(frame()).isEqualTo(20);
        player.goOn();
        pass(10);
        assertThat(frame()).isEqualTo(30);
    }

    @Test
    void startingOverEndsTheWaitForGood() throws IOException {
        resumeTheCounter();
        session.reloader().reset();
        pass(30);
        assertThat(frame()).isEqualTo(30);
    }

    @Test
    void theDebuggerTakesOverFromTheWait() throws IOException {
        resumeTheCounter();
        RunControl run = new RunControl(player, debugging);
        run.toggleDebugger();
        run.togglePause();
        pass(10);
        assertThat(frame()).isEqualTo(30);
    }
}
