package chip8.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import chip8.Programs;
import chip8.core.Cells;
import chip8.core.Platform;
import chip8.io.Progress;
import chip8.io.UnusableException;
import chip8.octo.Cartridges;
import chip8.rom.Choices;
import chip8.rom.format.ProgramFiles;
import chip8.rom.format.Zips;
import chip8.session.app.Background;
import chip8.session.app.Colors;
import chip8.session.game.Launch;
import chip8.session.game.Location;
import chip8.session.library.Browser;
import chip8.session.library.Library;
import chip8.session.library.LibraryEntry;
import chip8.session.library.Order;
import chip8.session.library.Section;
import chip8.session.library.Shelf;
import chip8.session.library.Spotlight;
import chip8.store.Played;
import chip8.store.Preview;
import chip8.store.SavedState;
import chip8.store.Saves;
import chip8.store.Setting;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LibraryTest extends Windowless {
    private Library library;

    @BeforeEach
    void openLibrary() {
        launch(Launch.plain(null));
        library = new Library(session.storage(), session.notices(), session.opener());
    }

    /** Once the folders are scanned, and then the platforms detected. */
    private List<Shelf> shelves(Library.Filter filter) {
        session.storage().awaitWrites();
        for (int stage = 0; stage < 2; stage++) {
            library.shelves(filter);
            await(() -> !library.isLooking());
        }
        return library.shelves(filter);
    }

    private List<String> titlesOn(String shelf) {
        return shelves(Library.Filter.NONE).stream()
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
            rom("games/" + name, COUNTER + "%08X".formatted(name.hashCode()));
        }
        session.opener().open(folder.resolve("games"));
        assertThat(titlesOn("games")).containsExactly("apple", "Mango", "Zebra");
    }

    @Test
    void allThatPlaysIsListedAndNothingElse() throws IOException {
        for (String name : List.of("BRIX", "a.rom", "b.bin")) {
            rom("games/" + name, COUNTER + "%08X".formatted(name.hashCode()));
        }
        Path games = folder.resolve("games");
        Files.writeString(games.resolve("c.o8"), ": main clear loop again");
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
        assertThat(titlesOn("games")).containsExactly("a");
        Files.writeString(folder.resolve("programs.json"), """
                [{"title": "Loop", "roms": {"%s": {"platforms": []}}}]
                """.formatted(
                        ProgramFiles.load(one).sha1()));
        session.storage().installDatabase(folder.toString(), new Progress());
        assertThat(titlesOn("games")).containsExactly("Loop");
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
        library = new Library(session.storage(), session.notices(), session.opener());
        assertThat(session.game()).isNull();
        assertThat(titlesOn("pack.zip")).containsExactly("Count", "IDLE");
        session.opener()
                .open(shelves(Library.Filter.NONE).get(0).entries().get(0).location());
        play(200);
        openLibrary();
        assertThat(titlesOn("Recent")).containsExactly("Count");
        session.opener()
                .open(shelves(Library.Filter.NONE).get(0).entries().get(0).location());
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
        Preview zero = library.previews()
                .of(Location.of(rom("zero.ch8", "F029 D005 1204")))
                .join();
        assertThat(zero.screen().litPixels()).isEqualTo(14);
        CompletableFuture<Preview> empty = library.previews().of(Location.of(rom("empty.ch8", "")));
        assertThatThrownBy(() -> Background.await(empty))
                .isInstanceOf(UnusableException.class)
                .hasMessageContaining("is empty");
    }

    @Test
    void aProjectOfSeveralFilesIsOneGameWithAPreview() throws IOException {
        Path parts = Files.createDirectories(folder.resolve("games/parts"));
        Files.writeString(parts.resolve("draw.8o"), ": draw i := hex v0 sprite v0 v0 5 ;\n");
        Files.writeString(parts.resolveSibling("game.8o"), ":include \"parts/draw.8o\"\n: main draw loop again\n");
        Files.writeString(parts.resolveSibling("broken.8o"), ":include \"gone.8o\"\n: main loop again\n");
        addFolders("games");
        assertThat(titlesOn("games")).containsExactly("broken", "game");
        Preview preview = library.previews().of(find("game").location()).join();
        assertThat(preview.screen().litPixels()).isEqualTo(14);
    }

    private void addFolders(String... names) {
        Stream.of(names).forEach(name -> session.opener().open(folder.resolve(name)));
    }

    private LibraryEntry find(String text) {
        return shelves(new Library.Filter(text, null)).get(0).entries().get(0);
    }

    @Test
    void copiesShareOneTileThatAnyOfTheirNamesFinds() throws IOException {
        rom("a/first.ch8", COUNTER);
        rom("a/second.ch8", COUNTER);
        rom("b/third.ch8", COUNTER);
        rom("b/other.ch8", "1200");
        addFolders("b", "a");
        assertThat(titlesOn("a")).containsExactly("first");
        assertThat(titlesOn("b")).containsExactly("other");
        assertThat(library.copiesOf(find("third"))).isEqualTo(3);
    }

    @Test
    void shelvesOfTheSameNameShowEnoughOfTheirPaths() throws IOException {
        rom("a/roms/one.ch8", "6001 1202");
        rom("b/roms/two.ch8", "6002 1202");
        rom("c/Recent/three.ch8", "6003 1202");
        addFolders("a/roms", "b/roms", "c/Recent");
        assertThat(shelves(Library.Filter.NONE))
                .extracting(shelf -> shelf.title().replace(File.separatorChar, '/'))
                .containsExactly("Included", "c/Recent", "b/roms", "a/roms");
    }

    @Test
    void favouritesOutliveTheRunAndTheRecentList() throws IOException {
        session.opener().open(counter());
        library.toggleFavourite(find("counter"));
        library.toggleFavourite(find("viper"));
        session.storage().awaitWrites();
        session.storage().set(Setting.RECENT, List.of());
        session.storage().awaitWrites();
        openLibrary();
        assertThat(titlesOn("Favourites")).containsExactly("counter", "Viper");
        library.toggleFavourite(find("counter"));
        assertThat(titlesOn("Favourites")).containsExactly("Viper");
    }

    @Test
    void thePlatformFilterGoesByWhatIsDetected() throws IOException {
        rom("games/plain.ch8", COUNTER);
        rom("games/planes.ch8", "F201 F000 0200 1206");
        addFolders("games");
        assertThat(shelves(new Library.Filter("pla", Platform.XOCHIP)).get(0).entries())
                .extracting(LibraryEntry::title)
                .containsExactly("planes");
        assertThat(library.isLooking()).isFalse();
    }

    @Test
    void nothingIsWorkedOutAgainWhileNothingChanges() {
        assertThat(shelves(Library.Filter.NONE)).isSameAs(library.shelves(Library.Filter.NONE));
    }

    private void distinctRoms(String... names) throws IOException {
        for (String name : names) {
            rom(name, COUNTER + "%08X".formatted(name.hashCode()));
        }
    }

    private List<String> browse(Browser browser, int shortcuts) {
        shelves(Library.Filter.NONE);
        return browser.shelves(Library.Filter.NONE, shortcuts).stream()
                .map(shelf -> shelf.title()
                        + shelf.entries().stream().map(LibraryEntry::title).toList())
                .toList();
    }

    @Test
    void aSubfolderOfSeveralGamesIsACollectionInsideItsFolder() throws IOException {
        distinctRoms(
                "all/a.ch8",
                "all/one/b.ch8",
                "all/demos/c.ch8",
                "all/demos/d.ch8",
                "all/demos/e.ch8",
                "all/demos/deep/f.ch8");
        addFolders("all");
        Browser browser = new Browser(library, session.storage(), session.playTimes()::of);
        shelves(Library.Filter.NONE);
        assertThat(browser.sections())
                .extracting(section -> section.depth() + " " + section.title() + " " + section.games())
                .containsExactly(
                        "0 All games 11", "0 Recent 0", "0 Favourites 0", "0 Included 5", "0 all 6", "1 demos 4");
        browser.step(4);
        assertThat(browse(browser, 3)).containsExactly("all[a, b]", "demos[c, d, e, f]");
        browser.step(9);
        assertThat(browse(browser, 3)).containsExactly("demos[c, d, e, f]");
    }

    @Test
    void recentAndFavouriteGamesShareOneRowAndOneCanBeRemovedFromRecent() throws IOException {
        session.opener().open(counter());
        List.of("counter", "viper", "rally").forEach(name -> library.toggleFavourite(find(name)));
        Browser browser = new Browser(library, session.storage(), session.playTimes()::of);
        assertThat(browse(browser, 2)).hasSize(2).startsWith("Recent and favourites[counter, Rally]");
        assertThat(browse(browser, 0)).hasSize(1);
        assertThat(library.isRecent(find("counter"))).isTrue();
        library.removeFromRecent(find("counter"));
        assertThat(titlesOn("Recent")).isEmpty();
    }

    @Test
    void theWholeLibraryIsSortedAsOneAndTheOrderIsRemembered() {
        Map<String, Played> played = Map.of(
                "Viper", new Played(Instant.ofEpochSecond(9), Duration.ofHours(1)),
                "Rally", new Played(Instant.ofEpochSecond(1), Duration.ofHours(2)));
        Browser browser =
                new Browser(library, session.storage(), location -> Optional.ofNullable(played.get(location.name())));
        browser.sortBy(Order.LAST_PLAYED);
        assertThat(browse(browser, 3)).containsExactly("All games[Viper, Rally, Bricks, Grotto, Keypad]");
        browser.sortBy(Order.MOST_PLAYED);
        assertThat(browse(browser, 3)).containsExactly("All games[Rally, Viper, Bricks, Grotto, Keypad]");
        session.storage().awaitWrites();
        openLibrary();
        assertThat(new Browser(library, session.storage(), session.playTimes()::of).order())
                .isEqualTo(Order.MOST_PLAYED);
    }

    @Test
    void theChosenGameRunsAndTellsOfItsSavesWithoutTouchingThem() throws IOException {
        // It raises its score in the flag registers, and draws it.
        Path rom = rom("score.ch8", "F085 7001 F075 00E0 F029 D115 1200");
        session.opener().open(rom);
        play(10);
        session.saver().save(game());
        Saves saves = game().saves();
        session.opener().close();
        session.storage().awaitWrites();
        Files.writeString(
                session.storage()
                        .home()
                        .folder()
                        .resolve("games/" + ProgramFiles.load(rom).sha1() + "/slot-2.state"),
                "damaged");
        Cells flags = saves.flags();
        SavedState left = saves.state(Saves.RESUME);
        Spotlight spotlight =
                new Spotlight(session.storage(), new Colors(session.storage().settings(), null));
        spotlight.choose(Location.of(rom));
        await(() -> spotlight.progress() >= 10 && spotlight.keyMap().isPresent());
        assertThat(spotlight.picture()).isPresent();
        assertThat(spotlight.details().orElseThrow().canContinue()).isTrue();
        assertThat(spotlight.details().orElseThrow().saves()).containsOnlyKeys(1);
        spotlight.choose(Location.of(rom("empty.ch8", "")));
        await(() -> spotlight.problem().isPresent());
        assertThat(spotlight.problem().orElseThrow()).contains("is empty");
        assertThat(spotlight.picture()).isEmpty();
        assertThat(saves.flags()).isEqualTo(flags);
        assertThat(saves.state(Saves.RESUME)).isEqualTo(left);
    }

    private static void await(BooleanSupplier condition) {
        Instant deadline = Instant.now().plusSeconds(40);
        while (!condition.getAsBoolean()) {
            assertThat(Instant.now()).isBefore(deadline);
            LockSupport.parkNanos(1_000_000);
        }
    }

    @Test
    void theInstalledArchiveIsACollectionWithTheTitlesOfItsOptionsFiles() throws IOException {
        Path games = Files.createDirectories(session.storage().home().games());
        Files.write(games.resolve("c.ch8"), Programs.hex(COUNTER));
        Files.writeString(games.resolve("c.options.json"), "{\"title\": \"Counting\"}");
        assertThat(titlesOn("CHIP-8 Archive")).containsExactly("Counting");
    }

    @Test
    void aFolderWithGamesOnlyInItsSubfoldersIsStillACollection() throws IOException {
        distinctRoms("all/in/a.ch8", "all/in/b.ch8", "all/in/c.ch8", "all/in/d.ch8");
        addFolders("all");
        Browser browser = new Browser(library, session.storage(), session.playTimes()::of);
        assertThat(browse(browser, 3)).hasSize(2).startsWith("in[a, b, c, d]");
        assertThat(browser.sections()).extracting(Section::title).endsWith("all", "in");
    }
}
