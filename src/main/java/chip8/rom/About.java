package chip8.rom;

import chip8.io.Printable;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What is known about a program besides its settings. Unknown texts are empty, and an unknown year is null.
 *
 * @param instructions plain text, laid out for a font of fixed width, with "\n" between its lines
 */
public record About(
        String title,
        List<String> authors,
        String description,
        @Nullable Integer year,
        String instructions) {
    public static final About NONE = new About("", List.of(), "");

    private static final Pattern YEAR = Pattern.compile("(?<!\\d)[12]\\d{3}(?!\\d)");

    /** A title and its authors go to the terminal, the title bar and tiles, so each is made one plain line. */
    public About {
        title = Printable.line(title);
        authors = authors.stream().map(Printable::line).toList();
    }

    public About(String title, List<String> authors, String description) {
        this(title, authors, description, null, "");
    }

    /** The year of a date such as 2014-09-29, 29.9.2014 or 1978, or null. */
    public static @Nullable Integer yearOf(String date) {
        Matcher year = YEAR.matcher(date);
        return year.find() ? Integer.valueOf(year.group()) : null;
    }

    public About withTitle(String value) {
        return new About(value, authors, description, year, instructions);
    }

    public About withInstructions(String value) {
        return new About(title, authors, description, year, value);
    }

    /** This where it knows something, and the weaker one elsewhere. */
    public About over(About weaker) {
        return new About(
                title.isBlank() ? weaker.title : title,
                authors.isEmpty() ? weaker.authors : authors,
                description.isBlank() ? weaker.description : description,
                year == null ? weaker.year : year,
                instructions.isEmpty() ? weaker.instructions : instructions);
    }
}
