package chip8.session.library;

import chip8.io.SafeFiles;
import chip8.rom.database.Database;
import chip8.session.Location;
import chip8.session.app.Notices;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Fills the library's shelves from the disk. */
final class LibraryScanner {
    private static final int MAX_DEPTH = 6;
    private static final int MAX_VISITED = 50_000;
    private static final int MAX_PROGRAMS = 5000;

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
            Database database) {
        Sources withoutFolders() {
            return new Sources(archive, recent, favourites, List.of(), database);
        }
    }

    private static final Shelf INCLUDED = new Shelf(
            Shelf.Kind.INCLUDED,
            "Included",
            null,
            Location.BUNDLED.stream().map(LibraryEntry::untitled).toList());

    private final Notices notices;
    private LibraryIndex index = new LibraryIndex(Database.NONE);

    LibraryScanner(Notices notices) {
        this.notices = notices;
    }

    List<Shelf> scan(Sources sources) {
        if (!index.uses(sources.database())) {
            index = new LibraryIndex(sources.database());
        }
        List<Shelf> shelves = new ArrayList<>();
        if (sources.archive() != null) {
            shelves.add(Shelf.of(Shelf.Kind.OPENED_ARCHIVE, sources.archive(), index.lookInto(sources.archive())));
        }
        shelves.add(new Shelf(Shelf.Kind.RECENT, "Recent", null, entriesAt(sources.recent())));
        List<String> favouriteFiles = sources.favourites().stream()
                .filter(key -> !key.startsWith(LibraryEntry.INCLUDED))
                .toList();
        shelves.add(new Shelf(Shelf.Kind.FAVOURITES, "Favourites", null, entriesAt(favouriteFiles)));
        shelves.add(INCLUDED);
        for (String folder : sources.folders()) {
            notices.attemptQuietly(() -> shelves.addAll(shelvesOf(SafeFiles.path(folder))));
        }
        // The archive that was opened may also lie in one of the folders.
        Set<Path> places = new HashSet<>();
        return ShelfNames.shorten(shelves.stream()
                .filter(shelf -> shelf.place() == null || places.add(shelf.place()))
                .toList());
    }

    private List<LibraryEntry> entriesAt(List<String> addresses) {
        List<LibraryEntry> entries = new ArrayList<>();
        for (String address : addresses) {
            notices.attemptQuietly(() -> index.entryAt(Location.at(address)).ifPresent(entries::add));
        }
        return List.copyOf(entries);
    }

    /** The folder's own shelf, then one for each archive in it that holds several programs. */
    private List<Shelf> shelvesOf(Path root) {
        List<LibraryEntry> loose = new ArrayList<>();
        List<Shelf> shelves = new ArrayList<>();
        Deque<Path> pending = new ArrayDeque<>(List.of(root));
        int programs = 0;
        for (int visited = 0; !pending.isEmpty(); visited++) {
            Path path = pending.remove();
            if (visited == MAX_VISITED || programs >= MAX_PROGRAMS) {
                notices.tell("Only part of " + root + " is listed: the limit is " + MAX_PROGRAMS + " programs among "
                        + MAX_VISITED + " files");
                break;
            } else if (Files.isRegularFile(path)) {
                List<LibraryEntry> entries = index.entriesIn(path);
                programs += entries.size();
                if (entries.size() > 1) {
                    shelves.add(Shelf.of(Shelf.Kind.COLLECTION, path, entries));
                } else {
                    loose.addAll(entries);
                }
            } else if (Files.isDirectory(path) && path.getNameCount() - root.getNameCount() < MAX_DEPTH) {
                pending.addAll(visibleChildren(path));
            }
        }
        shelves.sort(Comparator.comparing(Shelf::title, String.CASE_INSENSITIVE_ORDER));
        shelves.add(0, Shelf.of(Shelf.Kind.COLLECTION, root, loose));
        return shelves;
    }

    private static List<Path> visibleChildren(Path folder) {
        try (Stream<Path> children = Files.list(folder)) {
            return children.filter(child -> !child.getFileName().toString().startsWith("."))
                    .limit(MAX_VISITED)
                    .toList();
        } catch (IOException | UncheckedIOException unreadable) {
            // A folder that is closed to us holds nothing that we could play.
            return List.of();
        }
    }
}
