package chip8.session.library;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The programs under one heading of the library.
 *
 * @param place the folder or archive that holds them, if there is one
 */
public record Shelf(Kind kind, String title, @Nullable Path place, List<LibraryEntry> entries) {
    /** Why programs stand together. */
    public enum Kind {
        OPENED_ARCHIVE,
        RECENT,
        FAVOURITES,
        INCLUDED,
        COLLECTION,
        MATCHES
    }

    /** The shelf of a folder or an archive, in order of title. {@link ShelfNames} shortens its name. */
    static Shelf of(Kind kind, Path place, List<LibraryEntry> entries) {
        Path absolute = place.toAbsolutePath().normalize();
        return new Shelf(kind, absolute.toString(), absolute, byTitle(entries));
    }

    static List<LibraryEntry> byTitle(List<LibraryEntry> entries) {
        return entries.stream()
                .sorted(Comparator.comparing(LibraryEntry::title, String.CASE_INSENSITIVE_ORDER)
                        .thenComparing(entry -> entry.location().name()))
                .toList();
    }

    /** Whether it only repeats games of other shelves, to keep them at hand. */
    public boolean isShortcut() {
        return kind == Kind.RECENT || kind == Kind.FAVOURITES;
    }

    Shelf named(String name) {
        return new Shelf(kind, name, place, entries);
    }

    Shelf holding(List<LibraryEntry> others) {
        return new Shelf(kind, title, place, others);
    }
}
