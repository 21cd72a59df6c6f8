package chip8.session;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.core.QuirkValue;
import chip8.core.Speed;
import chip8.core.State;
import chip8.rom.Choices;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class SpeedControlTest extends Windowless {
    private static final Choices FIFTEEN = Choices.NONE.withSpeed(Speed.perFrame(15));

    @Test
    void aStepIsShownAndRememberedAndKeepsThePast() throws IOException {
        launch(counter(), FIFTEEN);
        play(6);
        State early = game().now();
        play(4);
        session.speed().faster(game());
        play(4);
        session.speed().faster(game());
        session.speed().faster(game());
        session.speed().slower(game());
        assertThat(notices()).contains("Speed: 25 instructions a frame");

        player.setRewinding(true);
        play(4);
        assertThat(game().now()).isEqualTo(early);

        launch(counter());
        assertThat(game().setup().speed()).isEqualTo(Speed.perFrame(25));
    }

    @Test
    void aGameThatWaitsForItsTimerSaysSo() throws IOException {
        launch(
                rom("timed.ch8", "A200 6105 F115 D005 F107 3100 1208 1202"),
                FIFTEEN.withQuirk(QuirkValue.DISPLAY_WAIT_OFF).withSpeed(Speed.perFrame(100)));
        session.speed().faster(game());

        assertThat(notices()).anyMatch(text -> text.contains("its own time"));
    }

    @Test
    void aPauseOnTheTimerDoesNotHideThatDisplayWaitSetsThePace() throws IOException {
        launch(
                rom("pauses.ch8", "A200 D015 7001 3040 1202 6240 F215 F207 3200 120E 6000 1202"),
                FIFTEEN.withQuirk(QuirkValue.DISPLAY_WAIT_ON));
        session.speed().faster(game());

        assertThat(notices()).anyMatch(text -> text.contains("display-wait"));
    }

    @Test
    void aGameThatDisplayWaitHoldsBackSaysSo() throws IOException {
        launch(rom("draws.ch8", "A200 D015 7001 1202"), FIFTEEN.withQuirk(QuirkValue.DISPLAY_WAIT_ON));
        session.speed().faster(game());

        assertThat(notices()).anyMatch(text -> text.contains("display-wait"));
    }
}
