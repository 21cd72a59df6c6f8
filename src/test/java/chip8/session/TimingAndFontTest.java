package chip8.session;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.core.Platform;
import chip8.core.Speed;
import chip8.core.spec.Font;
import chip8.core.spec.Timing;
import chip8.rom.Choices;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class TimingAndFontTest extends Windowless {
    private static final Choices VIP = Choices.NONE.withPlatform(Platform.VIP).withTiming(Timing.VIP);

    @Test
    void bothAreRemembered() throws IOException {
        launch(counter());
        session.reloader().choose(game(), saved -> VIP.withFont(Font.DREAM_6800));
        launch(counter());

        assertThat(game().timeline().cpu().timing()).isEqualTo(Timing.VIP);
        assertThat(game().timeline().cpu().font()).isEqualTo(Font.DREAM_6800);
    }

    @Test
    void fasterTurnsTheTimingOffAndTheGameGoesOn() throws IOException {
        launch(counter(), VIP);
        play(5);
        session.speed().faster(game());
        play(5);

        assertThat(game().timeline().cpu().timing()).isEqualTo(Timing.INSTRUCTIONS);
        assertThat(frame()).isEqualTo(10);
    }

    @Test
    void aLoadedStateBringsItsTiming() throws IOException {
        launch(counter(), Choices.NONE.withPlatform(Platform.VIP));
        session.saver().save(game());
        launch(counter(), VIP);
        session.saver().load(game());
        assertThat(game().timeline().cpu().timing()).isEqualTo(Timing.INSTRUCTIONS);

        launch(counter(), VIP);
        session.saver().save(game());
        launch(counter(), Choices.NONE.withSpeed(Speed.perFrame(9)));
        session.saver().load(game());
        assertThat(game().timeline().cpu().timing()).isEqualTo(Timing.VIP);
    }

    @Test
    void aFontChangesInTheMiddleOfAGame() throws IOException {
        launch(counter());
        play(5);
        session.reloader().choose(game(), saved -> saved.withFont(Font.ETI_660));

        assertThat(frame()).isEqualTo(5);
        assertThat(game().now().memory().get(0x50)).isEqualTo(0xE0);
    }
}
