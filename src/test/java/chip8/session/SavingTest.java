package chip8.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import chip8.core.Platform;
import chip8.core.Speed;
import chip8.core.State;
import chip8.rom.Choices;
import chip8.store.Setting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class SavingTest extends Windowless {
    /** Adds one to the first flag register, which it leaves in V0. */
    private static final String COUNTS_ITS_RUNS = "F085 7001 F075 1206";

    private State saveAfter(int frames, int slot) {
        play(frames);
        session.saver().selectSlot(slot);
        session.saver().save(game());
        return game().now();
    }

    @Test
    void eachSlotGivesBackItsOwnMomentInALaterRun() throws IOException {
        launch(counter());
        State first = saveAfter(3, 1);
        State second = saveAfter(4, 2);
        play(5);
        launch(counter());
        session.saver().load(game());
        assertThat(game().now()).isEqualTo(first);
        session.saver().selectSlot(2);
        session.saver().load(game());
        assertThat(game().now()).isEqualTo(second);
        assertThat(notices()).containsExactly("Loaded slot 2");
    }

    @Test
    void anEmptySlotSaysSoAndChangesNothing() throws IOException {
        launch(counter());
        play(3);
        session.saver().load(game());
        assertThat(frame()).isEqualTo(3);
        assertThat(notices()).containsExactly("Nothing is saved in slot 1");
    }

    @Test
    void aStateOfAnotherPlatformBringsItsMachine() throws IOException {
        launch(counter(), Choices.NONE.withPlatform(Platform.XOCHIP).withSpeed(Speed.perFrame(77)));
        State saved = saveAfter(3, 1);
        launch(counter());
        session.reloader().reset();
        assertThat(game().setup().platform()).isEqualTo(Platform.CHIP8);
        session.saver().load(game());
        assertThat(game().now()).isEqualTo(saved);
        assertThat(game().timeline().cpu().platform()).isEqualTo(Platform.XOCHIP);
        assertThat(game().timeline().cpu().speed()).isEqualTo(Speed.perFrame(77));
    }

    @Test
    void aStateFileOpensInItsOwnGameAndInNoOther() throws IOException {
        launch(counter());
        State saved = saveAfter(3, 1);
        Path file = Files.copy(stored("slot-1.state"), folder.resolve("shared.state"));
        play(3);
        session.opener().open(file);
        assertThat(game().now()).isEqualTo(saved);
        session.opener().open(rom("other.ch8", "1200"));
        assertThatThrownBy(() -> session.opener().open(file)).hasMessageContaining("is a state of counter");
        assertThat(frame()).isZero();
    }

    @Test
    void flagRegistersOutliveAResetAndTheRun() throws IOException {
        Path rom = rom("runs.sc8", COUNTS_ITS_RUNS);
        launch(rom);
        session.storage().set(Setting.RESUME, false);
        play(1);
        session.reloader().reset();
        play(1);
        launch(rom);
        play(1);
        assertThat(register(0)).isEqualTo(3);
    }

    @Test
    void eachRomHasItsOwnFlagRegisters() throws IOException {
        launch(rom("runs.sc8", COUNTS_ITS_RUNS));
        play(1);
        session.opener().open(rom("other.sc8", COUNTS_ITS_RUNS + "00"));
        play(1);
        assertThat(register(0)).isOne();
    }

    @Test
    void ofFlagsThatAreWrittenInEveryFrameTheLastAreStored() throws IOException {
        launch(rom("busy.sc8", "7001 F075 1200"), Choices.NONE.withSpeed(Speed.perFrame(3)));
        play(50);
        session.storage().awaitWrites();
        assertThat(game().saves().flags().get(0)).isEqualTo(50);
    }
}
