package chip8.session.library;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;

/** The programs under one heading of the library. */
public record Shelf(String title, List<LibraryEntry> entries) {
    /** The shelf of a folder or an archive, in order of title. */
    static Shelf of(Path place, List<LibraryEntry> entries) {
        return new Shelf(
                requireNonNullElse(place.getFileName(), place).toString(),
                entries.stream()
                        .sorted(Comparator.comparing(LibraryEntry::title, String.CASE_INSENSITIVE_ORDER))
                        .toList());
    }

    /** What a search leaves of it. */
    public Shelf matching(String query) {
        return new Shelf(
                title, entries.stream().filter(entry -> entry.matches(query)).toList());
    }
}
