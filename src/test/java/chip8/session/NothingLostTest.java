package chip8.session;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.core.Cells;
import chip8.core.Platform;
import chip8.core.State;
import chip8.play.Boot;
import chip8.rom.Choices;
import chip8.rom.Setup;
import chip8.rom.decide.SettingSources;
import chip8.rom.format.ProgramFiles;
import chip8.session.app.Notices;
import chip8.store.SavedState;
import chip8.store.Saves;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NothingLostTest extends Windowless {
    /** Adds one to its first flag register at each start. */
    private static final String COUNTS_STARTS = ": main loadflags v0 v0 += 1 saveflags v0 loop v1 += %d again";

    /** A file in place of the games' folder fails each write, as a full disk does. */
    private Path blockWrites() throws IOException {
        return Files.createFile(Files.createDirectories(home().folder()).resolve("games"));
    }

    @Test
    void whatCouldNotBeWrittenOnceIsWrittenAtTheExit() throws IOException {
        Path block = blockWrites();
        Path rom = rom("score.sc8", "602A F075 7101 1204");
        launch(rom);
        play(2);
        session.reloader().choose(saved -> saved.withRotation(90));
        session.reloader().choose(saved -> saved.withRotation(180));
        session.opener().close();
        session.storage().awaitWrites();
        assertThat(log).isNotEmpty();
        Files.delete(block);
        launch(rom);
        assertThat(game().now().flags().get(0)).isEqualTo(42);
        assertThat(game().setup().rotation()).isEqualTo(180);
        assertThat(frame()).isEqualTo(2);
    }

    private void pressAKey() {
        player.keypad().press("1", 1);
        play(1);
        session.keepHouse(nanos, true);
        player.keypad().release("1");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anIdleWindowThatQuitsLastLeavesTheOthersPlace(boolean bothResumed) throws IOException {
        if (bothResumed) {
            launch(counter());
            play(4);
            pressAKey();
        }
        launch(counter());
        player.goOn();
        play(3);
        Session idle = session;
        session = null;
        launch(counter());
        player.goOn();
        play(100);
        pressAKey();
        long reached = frame();
        quit();
        idle.saveBeforeExit();
        launch(counter());
        assertThat(frame()).isEqualTo(reached).isGreaterThan(100);
    }

    private void edit(int step) throws IOException {
        source(COUNTS_STARTS.formatted(step));
    }

    @Test
    void aSourcesDataFollowsItThroughEditsAndAMove() throws IOException {
        Path source = source(COUNTS_STARTS.formatted(1));
        launch(source);
        play(5);
        session.reloader().choose(saved -> saved.withRotation(90));
        session.saver().save(game());
        edit(2);
        session.reloader().reset();
        play(1);
        assertThat(game().now().flags().get(0)).isEqualTo(2);
        quit();
        launch(Files.move(source, folder.resolve("moved.8o")));
        assertThat(game().now().flags().get(0)).isEqualTo(2);
        assertThat(game().setup().rotation()).isEqualTo(90);
        session.saver().load(game());
        Notices.Notice offer = session.notices().current().get(0);
        assertThat(offer.text()).contains("older build");
        assertThat(frame()).isZero();
        offer.remedy().action().run();
        assertThat(frame()).isEqualTo(5);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void whatAReleaseStoredUnderABuildIsFoundAndStays(boolean editedSince) throws IOException {
        Path source = source(COUNTS_STARTS.formatted(1));
        Setup setup = SettingSources.of(ProgramFiles.load(source)).resolve();
        Saves released = home().saves(setup.program());
        released.changeFlags(flags -> Cells.of(IntStream.range(7, 23).toArray()));
        released.change(saved -> saved.withRotation(270));
        released.save(3, SavedState.of(setup, "game", Boot.REPEATABLE.state(setup)));
        edit(editedSince ? 2 : 1);
        launch(source);
        edit(3);
        launch(source);
        assertThat(game().now().flags().get(0)).isEqualTo(7);
        assertThat(game().setup().rotation()).isEqualTo(270);
        assertThat(game().saves().state(3)).isEqualTo(released.state(3)).isNotNull();
    }

    @Test
    void aSlotOfALargeMemoryOutlivesItsBuild() throws IOException {
        launch(source(COUNTS_STARTS.formatted(1)), Choices.NONE.withPlatform(Platform.MEGACHIP));
        session.saver().save(game());
        State saved = game().now();
        edit(2);
        session.reloader().reset();
        assertThat(game().saves().state(1).state()).isEqualTo(saved);
    }
}
