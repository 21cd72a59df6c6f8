package chip8.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import chip8.core.Platform;
import chip8.core.State;
import chip8.core.Status;
import chip8.rom.Choices;
import chip8.session.game.Launch;
import chip8.session.game.Location;
import chip8.store.Saves;
import chip8.store.Setting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class OpeningTest extends Windowless {
    @Test
    void withNoFileNothingIsOpenAndNothingIsWritten() {
        launch(Launch.plain(null));
        assertThat(session.game()).isNull();
        quit();
        assertThat(home().folder()).doesNotExist();
    }

    @Test
    void aFileThatCannotBeOpenedLeavesTheOldGameRunning() throws IOException {
        launch(counter());
        play(5);
        assertThatThrownBy(() -> session.opener().open(folder.resolve("gone.ch8")))
                .hasMessageContaining("no such file");
        play(1);
        assertThat(frame()).isEqualTo(6);
    }

    @Test
    void theTwelveLatestFilesAreRememberedOnceEach() throws IOException {
        launch(Launch.plain(null));
        for (int number : List.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 5)) {
            session.opener().open(rom(number + ".ch8", COUNTER));
        }
        launch(Launch.plain(null));
        assertThat(session.storage().settings().get(Setting.RECENT))
                .map(name -> Location.of(Path.of(name)).name())
                .containsExactly("5", "13", "12", "11", "10", "9", "8", "7", "6", "4", "3", "2");
    }

    @Test
    void aFolderJoinsTheLibraryAndTheGameGoesOn() throws IOException {
        launch(counter());
        play(5);
        session.opener().open(folder);
        assertThat(session.storage().settings().get(Setting.FOLDERS)).containsExactly(folder.toString());
        assertThat(frame()).isEqualTo(5);
    }

    @Test
    void flagsBelongToTheFirstProgramAlone() throws IOException {
        launch(counter(), Choices.NONE.withPlatform(Platform.XOCHIP));
        assertThat(game().setup().platform()).isEqualTo(Platform.XOCHIP);
        session.opener().open(rom("other.ch8", "1200"));
        assertThat(game().setup().platform()).isEqualTo(Platform.CHIP8);
    }

    @Test
    void aGameResumesWhereItWasLeftAndCanStartOver() throws IOException {
        launch(counter());
        play(10);
        State left = game().now();
        launch(counter());
        assertThat(game().now()).isEqualTo(left);
        assertThat(player.prompt(game())).isEqualTo(Prompt.GO_ON);
        session.reloader().reset();
        assertThat(frame()).isZero();
        assertThat(notices()).isEmpty();
    }

    @Test
    void openingAnotherGameOrClosingLeavesAResumePoint() throws IOException {
        launch(counter());
        play(10);
        session.opener().open(rom("other.ch8", "1200"));
        session.opener().open(counter());
        play(1);
        session.opener().close();
        assertThat(session.game()).isNull();
        session.opener().open(counter());
        assertThat(frame()).isEqualTo(11);
    }

    @Test
    void whilePlayingTheResumePointIsSavedEveryHalfMinute() throws IOException {
        launch(counter());
        long start = System.nanoTime();
        play(3);
        session.keepHouse(start + 31 * SECOND, true);
        play(3);
        session.keepHouse(start + 60 * SECOND, true);
        session.keepHouse(start + 99 * SECOND, false);
        session.storage().awaitWrites();
        assertThat(game().saves().state(Saves.RESUME).state().clock().frame()).isEqualTo(3);
    }

    @Test
    void aSourceStartsAfresh() throws IOException {
        Path source = source(": main loop v0 += 1 again");
        launch(source);
        play(10);
        launch(source);
        assertThat(frame()).isZero();
    }

    @Test
    void aGameThatHasEndedStartsAfresh() throws IOException {
        Path rom = rom("ends.ch8", "6007 00FD");
        launch(rom);
        play(1);
        assertThat(game().now().status()).isEqualTo(new Status.Exited());
        launch(rom);
        assertThat(register(0)).isZero();
    }

    @Test
    void resumingCanBeSwitchedOff() throws IOException {
        launch(counter());
        play(10);
        session.opener().close();
        session.storage().set(Setting.RESUME, false);
        launch(counter());
        assertThat(frame()).isZero();
    }

    @Test
    void aScriptedRunNeitherUsesNorReplacesTheResumePoint() throws IOException {
        launch(counter());
        play(10);
        launch(counter(), Choices.NONE, new Launch.Script(List.of(), 3, (platform, state) -> {}));
        play(3);
        assertThat(frame()).isEqualTo(3);
        launch(counter());
        assertThat(frame()).isEqualTo(10);
    }

    @Test
    void aDamagedResumePointIsReportedAndKeptAndTheGamePlays() throws IOException {
        launch(counter());
        play(10);
        session.opener().close();
        Path damaged = Files.writeString(stored("resume.state"), "{broken");
        launch(counter());
        play(2);
        assertThat(frame()).isEqualTo(2);
        quit();
        assertThat(log).singleElement().asString().contains("resume.state");
        assertThat(damaged).hasContent("{broken");
    }

    @Test
    void firmwareThatHasGoneIsReportedAndTheGamePlaysWithoutIt() throws IOException {
        launch(counter(), Choices.NONE.withPlatform(Platform.VIP));
        session.storage()
                .set(Setting.firmware(Platform.VIP), folder.resolve("gone.bin").toString());
        session.reloader().reset();
        play(2);
        assertThat(frame()).isEqualTo(2);
        assertThat(log).singleElement().asString().contains("gone.bin");
    }
}
