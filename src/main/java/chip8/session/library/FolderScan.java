package chip8.session.library;

import chip8.io.FileNames;
import chip8.session.game.Location;
import chip8.session.library.FolderWalk.Found;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** One folder on its way to the shelves. A file that is named as a ROM is listed by that name until it is read. */
final class FolderScan {
    static final int MAX_PROGRAMS = 10_000;

    /** Files with these endings nearly always play. */
    private static final Set<String> ROM_EXTENSIONS = Set.of("ch8", "sc8", "xo8", "mc8", "c8", "8o");

    private final Path root;
    private final LibraryIndex index;
    private final Map<Found, List<LibraryEntry>> listed = new LinkedHashMap<>();
    private final Deque<Found> unread = new ArrayDeque<>();
    private boolean whole;
    private int programs;
    private int newPrograms;

    FolderScan(Path root, LibraryIndex index) {
        this.root = root;
        this.index = index;
        FolderWalk walk = FolderWalk.of(root);
        whole = walk.isWhole();
        List<Found> listedByName = new ArrayList<>();
        for (Found file : walk.files()) {
            Optional<List<LibraryEntry>> known = index.known(file);
            if (known.isPresent()) {
                list(file, known.get());
            } else if (!ROM_EXTENSIONS.contains(FileNames.extensionOf(file.name()))) {
                unread.add(file);
            } else if (list(file, List.of(LibraryEntry.untitled(Location.of(file.path()))))) {
                listedByName.add(file);
                newPrograms++;
            }
        }
        // They come last, as they have a card already.
        unread.addAll(listedByName);
    }

    boolean isDone() {
        return unread.isEmpty();
    }

    void readNext() {
        Found file = unread.remove();
        List<LibraryEntry> byName = listed.get(file);
        if (byName != null) {
            List<LibraryEntry> entries = index.entriesIn(file);
            listed.put(file, entries);
            programs += entries.size() - byName.size();
        } else if (hasRoom()) {
            List<LibraryEntry> entries = index.entriesIn(file);
            list(file, entries);
            newPrograms += entries.size();
        }
    }

    /** How many of the listed programs no earlier scan had read. */
    int newPrograms() {
        return newPrograms;
    }

    /** What to tell the user if a limit was reached. */
    Optional<String> shortfall() {
        return whole
                ? Optional.empty()
                : Optional.of("Only part of " + root + " is listed: the limit is " + MAX_PROGRAMS + " programs among "
                        + FolderWalk.MAX_VISITED + " files");
    }

    /** The folder's own shelf, then one for each archive in it that holds several programs. */
    List<Shelf> shelves() {
        List<LibraryEntry> loose = new ArrayList<>();
        List<Shelf> shelves = new ArrayList<>();
        listed.forEach((file, entries) -> {
            if (entries.size() > 1) {
                shelves.add(Shelf.of(Shelf.Kind.COLLECTION, file.path(), entries));
            } else {
                loose.addAll(entries);
            }
        });
        loose.removeIf(index::isPart);
        shelves.sort(Comparator.comparing(Shelf::title, String.CASE_INSENSITIVE_ORDER));
        shelves.add(0, Shelf.of(Shelf.Kind.COLLECTION, root, loose));
        return shelves;
    }

    private boolean list(Found file, List<LibraryEntry> entries) {
        boolean fits = entries.isEmpty() || hasRoom();
        if (fits) {
            listed.put(file, entries);
            programs += entries.size();
        }
        return fits;
    }

    private boolean hasRoom() {
        whole &= programs < MAX_PROGRAMS;
        return programs < MAX_PROGRAMS;
    }
}
