package chip8.session;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.core.Platform;
import chip8.core.QuirkValue;
import chip8.core.Quirks;
import chip8.core.Speed;
import chip8.core.State;
import chip8.rom.Choices;
import chip8.store.Saves;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The fixture is the counter as the first release left it: on SUPER-CHIP, at 7 instructions a frame. */
class ResumingTest extends Windowless {
    private State left;

    @BeforeEach
    void resumeTheFixture() throws IOException {
        launch(counter());
        play(1);
        session.opener().close();
        Files.write(
                stored("resume.state"), Files.readAllBytes(Path.of("src/test/resources/format-1-resume/resume.state")));
        launch(counter());
        left = game().saves().state(Saves.RESUME).state();
    }

    @Test
    void itResumesOnItsOwnMachineAtTodaysSpeedUntilItStartsOver() {
        assertThat(game().now()).isEqualTo(left);
        assertThat(game().setup().platform()).isEqualTo(Platform.SCHIP);
        assertThat(game().setup().quirks().shiftVx()).isTrue();
        Speed resumed = game().setup().speed();

        session.reloader().reset();

        assertThat(game().setup().platform()).isEqualTo(Platform.CHIP8);
        assertThat(game().setup().quirks().shiftVx()).isFalse();
        assertThat(resumed).isEqualTo(game().setup().speed()).isNotEqualTo(Speed.perFrame(7));
    }

    @Test
    void changingOneSettingChangesNothingElse() {
        Quirks before = game().setup().quirks();

        session.reloader().choose(game(), saved -> saved.withQuirk(QuirkValue.SHIFT_VX_OFF));

        assertThat(game().now()).isEqualTo(left);
        assertThat(game().setup().platform()).isEqualTo(Platform.SCHIP);
        assertThat(game().setup().quirks()).isEqualTo(before.with(QuirkValue.SHIFT_VX_OFF));
    }

    @Test
    void anotherStartAddressRestartsIt() {
        session.reloader().choose(game(), saved -> saved.withStart(0x600));

        assertThat(game().now().pc()).isEqualTo(0x600);
        assertThat(frame()).isZero();
    }

    @Test
    void aRunOnAFlaggedPlatformLeavesTheResumePointAlone() throws IOException {
        launch(counter(), Choices.NONE.withPlatform(Platform.XOCHIP));
        play(3);
        assertThat(frame()).isEqualTo(3);

        launch(counter());

        assertThat(game().now()).isEqualTo(left);
    }
}
