package chip8.session.library;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A part of the library that can be shown alone: a collection with those inside it, the recent games or the favourites.
 *
 * @param kind null for the whole library
 * @param depth how many other collections it lies in
 */
public record Section(
        Shelf.@Nullable Kind kind, String title, @Nullable Path place, int depth, int games) {
    static final Section ALL = new Section(null, "All games", null, 0, 0);

    /** The first three are there even when they are empty, so that the others keep their places. */
    static List<Section> of(List<Shelf> shelves) {
        List<Section> sections = new ArrayList<>(List.of(
                ALL,
                new Section(Shelf.Kind.RECENT, "Recent", null, 0, 0),
                new Section(Shelf.Kind.FAVOURITES, "Favourites", null, 0, 0)));
        Set<Path> places =
                shelves.stream().map(Shelf::place).filter(Objects::nonNull).collect(Collectors.toSet());
        for (Shelf shelf : shelves) {
            if (!shelf.isShortcut()) {
                sections.add(new Section(shelf.kind(), shelf.title(), shelf.place(), depth(shelf.place(), places), 0));
            }
        }
        return sections.stream()
                .map(section -> section.counted(shelves))
                .filter(section -> section.place == null || section.games > 0)
                .toList();
    }

    private static int depth(@Nullable Path place, Set<Path> places) {
        Path parent = place == null ? null : place.getParent();
        return parent == null ? 0 : depth(parent, places) + (places.contains(parent) ? 1 : 0);
    }

    private Section counted(List<Shelf> shelves) {
        long count = shelves.stream()
                .filter(this::holds)
                .flatMap(shelf -> shelf.entries().stream())
                .map(LibraryEntry::identity)
                .distinct()
                .count();
        return new Section(kind, title, place, depth, (int) count);
    }

    boolean holds(Shelf shelf) {
        if (place == null) {
            return kind == null || kind == shelf.kind();
        }
        return shelf.place() != null && shelf.place().startsWith(place);
    }

    /** Though games have come or gone. */
    boolean isSameAs(Section other) {
        return kind == other.kind && Objects.equals(place, other.place);
    }
}
