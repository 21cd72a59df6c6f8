package chip8.session.library;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.rom.About;
import chip8.session.game.Location;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BrowsingTest {
    private static final Grid.Sizes SIZES = new Grid.Sizes(3, 10, 100);

    private static LibraryEntry entry(String title, String file, String authors) {
        return new LibraryEntry(
                Location.of(Path.of(file + ".ch8")), new About(title, List.of(authors), ""), file, false);
    }

    private static Shelf shelf(LibraryEntry... entries) {
        return new Shelf(Shelf.Kind.COLLECTION, "games", null, List.of(entries));
    }

    private static Shelf numbered(int from, int to) {
        return shelf(IntStream.range(from, to)
                .mapToObj(n -> entry("" + n, "" + n, ""))
                .toArray(LibraryEntry[]::new));
    }

    private static List<String> search(String query, Shelf shelf) {
        return new Catalogue(List.of(shelf), List.of())
                .search(query, entry -> true).stream()
                        .flatMap(found -> found.entries().stream())
                        .map(LibraryEntry::title)
                        .toList();
    }

    @ParameterizedTest
    @CsvSource({"cafe, 1", "RACER caf, 1", "zoe, 1", "cr2, 1", "cafe-racer, 1", "racer pong, 0"})
    void aSearchNeedsEveryWordAndIgnoresCaseAccentsAndPunctuation(String query, int found) {
        assertThat(search(query, shelf(entry("Caf\u00e9 Racer", "cr2", "Zo\u00eb"))))
                .hasSize(found);
    }

    @Test
    void theBestMatchComesFirst() {
        Shelf shelf = shelf(
                entry("Ant", "a", "Pongo"),
                entry("Bat", "pong3", ""),
                entry("Sponge", "c", ""),
                entry("Ping Pong", "d", ""),
                entry("Pong for two", "e", ""),
                entry("Pong 2", "f", ""),
                entry("Pong", "g", ""),
                entry("Tetris", "h", ""));
        assertThat(search("pong", shelf))
                .containsExactly("Pong", "Pong 2", "Pong for two", "Ping Pong", "Sponge", "Bat", "Ant");
    }

    @Test
    void theCopyThatCarriesSettingsGetsTheTile() {
        LibraryEntry cartridge = new LibraryEntry(Location.of(Path.of("b.gif")), About.NONE.withTitle("b"), "a", true);
        Catalogue catalogue = new Catalogue(List.of(shelf(entry("a", "a", ""), cartridge)), List.of());
        assertThat(catalogue.browse(entry -> true).get(0).entries()).containsExactly(cartridge);
    }

    @Test
    void onlyTheRowsInViewAreHandedOut() {
        Grid grid = new Grid(List.of(numbered(0, 5000)), SIZES);
        assertThat(grid.rowsBetween(100_050, 100_250))
                .extracting(Grid.Row::firstTile)
                .containsExactly(3000, 3003, 3006);
        assertThat(new Grid(List.of(), SIZES).rowsBetween(0, 100)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0, -1, 0, 0", "2, 1, 0, 3", "2, 0, 1, 3", "3, 0, 1, 4", "1, 0, 2, 5", "5, 0, -9, 1", "6, 1, 0, 6"})
    void theSelectionCrossesShelvesAndStopsAtTheEnds(int from, int right, int down, int to) {
        assertThat(new Grid(List.of(numbered(0, 4), numbered(4, 7)), SIZES).moved(from, right, down))
                .isEqualTo(to);
    }

    @Test
    void theSelectionStaysOnItsGameWhenAShelfAppearsAbove() {
        Shelf favourites = new Shelf(
                Shelf.Kind.FAVOURITES, "Favourites", null, numbered(2, 3).entries());
        Grid before = new Grid(List.of(numbered(0, 4)), SIZES);
        assertThat(new Grid(List.of(favourites, numbered(0, 4)), SIZES).follow(before, 2))
                .isEqualTo(3);
    }

    private static boolean fliesAfter(double... rows) {
        ScrollSpeed speed = new ScrollSpeed();
        Arrays.stream(rows).forEach(speed::note);
        return speed.isFlying();
    }

    @Test
    void onlyFastScrollingHoldsThumbnailsBackAndOnlyWhileItLasts() {
        assertThat(fliesAfter(1, 2, 3)).isTrue();
        assertThat(fliesAfter(9, 6, 3, 0)).isTrue();
        assertThat(fliesAfter(0.3, 0.6, 0.9, 1.2, 1.5, 1.8, 2.1, 2.4, 2.7))
                .as("steady")
                .isFalse();
        assertThat(fliesAfter(500)).as("a jump").isFalse();
        assertThat(fliesAfter(1, 2, 3, 3, 3, 3, 3)).as("at rest").isFalse();
    }

    @Test
    void programsOfOneTitleAreToldApartByTheirFiles() {
        Shelf shelf = shelf(
                entry("Muncher", "a/Muncher [Ann]", "Ann"),
                entry("Muncher", "a/Muncher [Ann] (alt)", "Ann"),
                entry("Muncher", "a/Muncher [Bo]", "Bo"),
                entry("Maze", "old/maze", ""),
                entry("Maze", "new/maze", ""));
        Catalogue catalogue = new Catalogue(List.of(shelf), List.of());
        assertThat(shelf.entries())
                .extracting(catalogue::nameOf)
                .containsExactly("Muncher", "Muncher (alt)", "Muncher", "Maze (old)", "Maze (new)");
    }

    @Test
    void gamesWithoutAnAuthorAreSortedLast() {
        List<LibraryEntry> games =
                List.of(entry("A", "a", ""), entry("C", "c", "zoe"), entry("B", "b", "Zoe"), entry("D", "d", "ann"));
        assertThat(Order.AUTHOR.sort(games, location -> Optional.empty()))
                .extracting(LibraryEntry::title)
                .containsExactly("D", "B", "C", "A");
    }
}
