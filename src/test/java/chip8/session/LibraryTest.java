package chip8.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import chip8.io.UnusableException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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

    /** The library's work is done in order, so a preview that is asked for after a scan waits for it. */
    private List<String> titlesOn(String shelf) {
        session.storage().awaitWrites();
        library.shelves();
        library.preview(Location.BUNDLED.get(0)).join();
        return library.shelves().stream()
                .filter(found -> found.title().equals(shelf))
                .flatMap(found -> found.entries().stream())
                .map(Library.Entry::title)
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
        Library.Entry entry = new Library.Entry(Location.of(Path.of("cr2.ch8")), "Caf\u00e9 Racer", "Zo\u00eb");
        assertThat(entry.matches(query)).isEqualTo(found);
    }
}
