package chip8.session.library;

import static java.util.Objects.requireNonNullElse;

import chip8.io.FileNames;
import chip8.session.game.Location;
import chip8.session.library.FolderWalk.Found;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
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

    /** The folder's own shelf, then one for each subfolder and archive in it that holds several programs. */
    List<Shelf> shelves() {
        Map<Path, List<LibraryEntry>> loose = new HashMap<>();
        List<Shelf> shelves = new ArrayList<>();
        listed.forEach((file, entries) -> {
            if (entries.size() > 1) {
                shelves.add(Shelf.of(Shelf.Kind.COLLECTION, file.path(), entries));
            } else {
                loose.computeIfAbsent(requireNonNullElse(file.path().getParent(), root), folder -> new ArrayList<>())
                        .addAll(entries);
            }
        });
        loose.values().forEach(entries -> entries.removeIf(index::isPart));
        shelves.addAll(Subfolders.shelves(root, loose));
        // With the separator sorted first, each folder is followed by what lies in it.
        shelves.sort(Comparator.comparing(
                shelf -> shelf.title().replace(File.separatorChar, '\0'), String.CASE_INSENSITIVE_ORDER));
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
