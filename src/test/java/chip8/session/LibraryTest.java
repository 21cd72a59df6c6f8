package chip8.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import chip8.Programs;
import chip8.io.UnusableException;
import chip8.octo.Cartridges;
import chip8.rom.Choices;
import chip8.rom.format.ProgramFiles;
import chip8.rom.format.Zips;
import chip8.session.app.Background;
import chip8.session.library.Library;
import chip8.session.library.LibraryEntry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LibraryTest extends Windowless {
    private Library library;

    @BeforeEach
    void openLibrary() {
        launch(Launch.plain(null));
        library = new Library(session);
    }

    private List<String> titlesOn(String shelf) {
        session.storage().awaitWrites();
        library.shelves();
        library.awaitShelves();
        return library.shelves().stream()
                .filter(found -> found.title().equals(shelf))
                .flatMap(found -> found.entries().stream())
                .map(LibraryEntry::title)
                .toList();
    }

    @Test
    void everyIncludedGameOpens() {
        assertThat(titlesOn("Included")).containsExactly("Bricks", "Rally", "Grotto", "Viper", "Keypad");
        for (Location location : Location.BUNDLED) {
            session.opener().open(location);
            play(30);
            assertThat(game().now().screen().litPixels()).as(location.name()).isPositive();
        }
    }

    @Test
    void aFolderShowsItsProgramsInOrderOfTitleWithoutHiddenOrOtherFiles() throws IOException {
        for (String name : List.of("Zebra.ch8", "more/apple.SC8", "Mango.xo8", "notes.txt", ".git/hidden.ch8")) {
            rom("games/" + name, COUNTER);
        }
        session.opener().open(folder.resolve("games"));
        assertThat(titlesOn("games")).containsExactly("apple", "Mango", "Zebra");
    }

    @Test
    void allThatPlaysIsListedAndNothingElse() throws IOException {
        for (String name : List.of("BRIX", "a.rom", "b.bin")) {
            rom("games/" + name, COUNTER);
        }
        Path games = folder.resolve("games");
        Files.writeString(games.resolve("c.o8"), ": main loop again");
        Files.writeString(games.resolve("d.octo"), ": main mistake");
        Files.write(games.resolve("e.gif"), Cartridges.holding("{\"program\":\": main loop again\",\"options\":{}}"));
        Files.writeString(games.resolve("photo.gif"), "GIF89a");
        Files.writeString(games.resolve("TODO"), "Win at Brix\n");
        Files.write(games.resolve("core"), new byte[20_000]);
        rom("games/tool.bin", "7F454C46 0201");
        session.opener().open(games);
        assertThat(titlesOn("games")).containsExactly("a", "b", "BRIX", "c", "d", "e");
    }

    @Test
    void titlesComeFromTheDatabaseByTheDecodedProgram() throws IOException {
        Path one = Zips.write(folder.resolve("games/one.zip"), Map.of("a.ch8", Programs.hex("6001 1202")));
        Files.writeString(folder.resolve("games/b.8o"), ": main v0 := 1 loop again");
        session.opener().open(folder.resolve("games"));
        assertThat(titlesOn("games")).containsExactly("a", "b");
        Files.writeString(folder.resolve("programs.json"), """
                [{"title": "Loop", "roms": {"%s": {"platforms": []}}}]
                """.formatted(
                        ProgramFiles.load(one).sha1()));
        session.storage().installDatabase(folder.toString());
        assertThat(titlesOn("games")).containsExactly("Loop", "Loop");
    }

    private Path pack() throws IOException {
        return Zips.write(
                folder.resolve("wow!/pack.zip"),
                Map.of("in/Count.ch8", Programs.hex(COUNTER), "IDLE", Programs.hex("1200")));
    }

    @Test
    void anArchiveInAFolderIsAShelfThatFollowsItsFile() throws IOException {
        Path pack = pack();
        session.opener().open(pack.getParent());
        assertThat(titlesOn("pack.zip")).containsExactly("Count", "IDLE");
        Zips.write(pack, Map.of("only.ch8", Programs.hex(COUNTER)));
        library.invalidate();
        assertThat(titlesOn("wow!")).containsExactly("only");
    }

    @Test
    void aGameOfAnOpenedArchiveIsPlayedRememberedResumedAndReset() throws IOException {
        launch(pack());
        library = new Library(session);
        assertThat(session.game()).isNull();
        assertThat(titlesOn("pack.zip")).containsExactly("Count", "IDLE");
        session.opener().open(library.shelves().get(0).entries().get(0).location());
        play(200);
        openLibrary();
        assertThat(titlesOn("Recent")).containsExactly("Count");
        session.opener().open(library.shelves().get(0).entries().get(0).location());
        assertThat(frame()).isEqualTo(200);
        session.reloader().reset();
        assertThat(frame()).isZero();
    }

    @Test
    void aScriptedRunNeedsAnArchiveOfOneProgram() throws IOException {
        Path pack = pack();
        assertThatThrownBy(() -> launch(pack, Choices.NONE.withStart(0x200))).hasMessageContaining("holds 2 programs");
    }

    @Test
    void aRecentFileIsListedUntilItIsGone() throws IOException {
        Path rom = counter();
        session.opener().open(rom);
        assertThat(titlesOn("Recent")).containsExactly("counter");
        int progress = library.progress();
        Files.delete(rom);
        library.invalidate();
        assertThat(titlesOn("Recent")).isEmpty();
        assertThat(library.progress()).isGreaterThan(progress);
    }

    @Test
    void aPreviewShowsWhatTheProgramDrawsOrFailsWithItsCause() throws IOException {
        Library.Preview zero =
                library.preview(Location.of(rom("zero.ch8", "F029 D005 1204"))).join();
        assertThat(zero.screen().litPixels()).isEqualTo(14);
        CompletableFuture<Library.Preview> empty = library.preview(Location.of(rom("empty.ch8", "")));
        assertThatThrownBy(() -> Background.await(empty))
                .isInstanceOf(UnusableException.class)
                .hasMessageContaining("is empty");
    }

    @ParameterizedTest
    @CsvSource({"cafe, true", "RACER caf, true", "zoe, true", "cr2, true", "racer pong, false"})
    void aSearchNeedsEveryWordAndIgnoresCaseAndAccents(String query, boolean found) {
        LibraryEntry entry = new LibraryEntry(Location.of(Path.of("cr2.ch8")), "Caf\u00e9 Racer", "Zo\u00eb");
        assertThat(entry.matches(query)).isEqualTo(found);
    }
}
