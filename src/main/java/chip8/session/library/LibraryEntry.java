package chip8.session.library;

import chip8.session.Location;
import java.text.Normalizer;
import java.util.Locale;
import java.util.stream.Stream;

/** A program on a shelf of the library. */
public record LibraryEntry(Location location, String title, String authors) {
    /** One that is known only by its file's name. */
    static LibraryEntry untitled(Location location) {
        return new LibraryEntry(location, location.name(), "");
    }

    /** Whether it has every word of a search, ignoring case and accents. */
    public boolean matches(String query) {
        String text = fold(title + " " + location.name() + " " + authors);
        return Stream.of(fold(query).split(" ")).allMatch(text::contains);
    }

    private static String fold(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT);
    }
}
