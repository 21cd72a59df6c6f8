package chip8.build.sm83;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A line of source without its comment, and where it was written. */
record Line(String file, int number, String text) {
    /** In lower case. */
    String firstWord() {
        return text.split("\\s", 2)[0].toLowerCase(Locale.ROOT);
    }

    String rest() {
        return text.substring(firstWord().length()).strip();
    }

    /** What follows the first word, split at commas. */
    List<String> arguments() {
        return rest().isEmpty()
                ? List.of()
                : Stream.of(rest().split(",", -1)).map(String::strip).toList();
    }

    Line with(String other) {
        return new Line(file, number, other.strip());
    }

    IllegalStateException error(String message) {
        return new IllegalStateException(file + ":" + number + ": " + message);
    }
}
