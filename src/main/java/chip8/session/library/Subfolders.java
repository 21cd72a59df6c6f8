package chip8.session.library;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Makes collections of a folder's subfolders. */
final class Subfolders {
    /** A folder with fewer is one game with its variants, rather than a collection. */
    static final int FEWEST_GAMES = 4;

    private Subfolders() {}

    /** The root's shelf comes first, even if it is empty. The games of a small folder count for the one above it. */
    static List<Shelf> shelves(Path root, Map<Path, List<LibraryEntry>> byFolder) {
        TreeMap<Path, List<LibraryEntry>> deepestFirst = new TreeMap<>(
                Comparator.comparingInt(Path::getNameCount).reversed().thenComparing(Comparator.naturalOrder()));
        byFolder.forEach((folder, entries) -> deepestFirst.put(folder, new ArrayList<>(entries)));
        List<Shelf> shelves = new ArrayList<>();
        List<LibraryEntry> loose = new ArrayList<>();
        while (!deepestFirst.isEmpty()) {
            Path folder = deepestFirst.firstKey();
            List<LibraryEntry> entries = requireNonNull(deepestFirst.remove(folder));
            Path parent = folder.getParent();
            if (parent == null || folder.equals(root)) {
                loose.addAll(entries);
            } else if (Catalogue.onePerProgram(entries).size() >= FEWEST_GAMES) {
                shelves.add(Shelf.of(Shelf.Kind.COLLECTION, folder, entries));
            } else {
                deepestFirst.computeIfAbsent(parent, above -> new ArrayList<>()).addAll(entries);
            }
        }
        shelves.add(0, Shelf.of(Shelf.Kind.COLLECTION, root, loose));
        return shelves;
    }
}
