package chip8.session.library;

import chip8.io.SafeFiles;
import chip8.rom.database.Database;
import chip8.session.app.Notices;
import chip8.session.game.Location;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Fills the library's shelves from the disk, and shows what it has on the way. */
final class LibraryScanner {
    /** Fewer programs are read so soon that showing them early would only flicker. */
    private static final int FEW = 50;

    /**
     * All that decides what is on the shelves, besides the disk.
     *
     * @param archive the ZIP archive that the user has just opened, which comes first
     */
    record Sources(
            @Nullable Path archive,
            List<String> recent,
            List<String> favourites,
            List<String> folders,
            Database database) {}

    private static final Shelf INCLUDED = new Shelf(
            Shelf.Kind.INCLUDED,
            "Included",
            null,
            Location.BUNDLED.stream().map(LibraryEntry::untitled).toList());

    private final Notices notices;
    private final Path games;
    private boolean hasShown;
    private LibraryIndex index = new LibraryIndex(Database.NONE);

    /** @param games the folder into which the CHIP-8 Archive is installed */
    LibraryScanner(Notices notices, Path games) {
        this.games = games.toAbsolutePath().normalize();
        this.notices = notices;
    }

    /**
     * Shows the shelves whenever they have doubled, and at the end.
     *
     * @param mayGoOn asked before each file is read; what was read until it says no is kept for the next scan
     */
    void scan(Sources sources, BooleanSupplier mayGoOn, Consumer<List<Shelf>> show) {
        if (!index.uses(sources.database())) {
            index = new LibraryIndex(sources.database());
        }
        List<Shelf> first = shelvesBeforeFolders(sources);
        if (!hasShown) {
            // A folder may be on a slow disk.
            hasShown = true;
            show.accept(together(first, List.of()));
        }
        List<FolderScan> folders = new ArrayList<>(List.of(installedGames()));
        for (String folder : sources.folders()) {
            notices.attemptQuietly(() -> folders.add(new FolderScan(SafeFiles.path(folder), index)));
        }
        int shown = 0;
        for (FolderScan folder : folders) {
            while (!folder.isDone()) {
                int found = folders.stream().mapToInt(FolderScan::newPrograms).sum();
                if (found > 2 * shown + FEW) {
                    shown = found;
                    show.accept(together(first, folders));
                }
                if (!mayGoOn.getAsBoolean()) {
                    return;
                }
                folder.readNext();
            }
            folder.shortfall().ifPresent(notices::tell);
        }
        show.accept(together(first, folders));
    }

    /** They are few, and their files' names are not their titles, so they are read before they are shown. */
    private FolderScan installedGames() {
        FolderScan folder = new FolderScan(games, index);
        while (!folder.isDone()) {
            folder.readNext();
        }
        return folder;
    }

    private List<Shelf> shelvesBeforeFolders(Sources sources) {
        List<Shelf> shelves = new ArrayList<>();
        if (sources.archive() != null) {
            shelves.add(Shelf.of(Shelf.Kind.OPENED_ARCHIVE, sources.archive(), index.lookInto(sources.archive())));
        }
        shelves.add(new Shelf(Shelf.Kind.RECENT, "Recent", null, entriesAt(sources.recent())));
        List<String> favouriteFiles = sources.favourites().stream()
                .filter(key -> !key.startsWith(Location.INCLUDED))
                .toList();
        shelves.add(new Shelf(Shelf.Kind.FAVOURITES, "Favourites", null, entriesAt(favouriteFiles)));
        shelves.add(INCLUDED);
        return shelves;
    }

    private List<Shelf> together(List<Shelf> first, List<FolderScan> folders) {
        List<Shelf> shelves = new ArrayList<>(first);
        folders.forEach(folder -> shelves.addAll(folder.shelves()));
        // The archive that was opened may also lie in one of the folders.
        Set<Path> places = new HashSet<>();
        return ShelfNames.shorten(shelves.stream()
                .filter(shelf -> shelf.place() == null || places.add(shelf.place()))
                .map(shelf -> games.equals(shelf.place()) ? shelf.named("CHIP-8 Archive") : shelf)
                .toList());
    }

    private List<LibraryEntry> entriesAt(List<String> addresses) {
        List<LibraryEntry> entries = new ArrayList<>();
        for (String address : addresses) {
            notices.attemptQuietly(() -> index.entryAt(Location.at(address)).ifPresent(entries::add));
        }
        return List.copyOf(entries);
    }
}
