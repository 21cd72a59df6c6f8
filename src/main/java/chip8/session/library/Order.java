package chip8.session.library;

import chip8.session.game.Location;
import chip8.store.Played;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** How the games of a shelf are sorted. Those that lack what is sorted by come last, and ties go by title. */
public enum Order {
    TITLE("Title"),
    AUTHOR("Author"),
    YEAR("Year"),
    LAST_PLAYED("Last played"),
    MOST_PLAYED("Most played");

    private record Ranked(LibraryEntry entry, Played played) {}

    private static final Played NEVER = new Played(Instant.MIN, Duration.ZERO);

    private final String title;

    Order(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** Its name in the settings. */
    String storedName() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static Order named(String storedName) {
        return Stream.of(values())
                .filter(order -> order.storedName().equals(storedName))
                .findFirst()
                .orElse(TITLE);
    }

    List<LibraryEntry> sort(List<LibraryEntry> entries, Function<Location, Optional<Played>> playTimes) {
        return Shelf.byTitle(entries).stream()
                .map(entry ->
                        new Ranked(entry, playTimes.apply(entry.location()).orElse(NEVER)))
                .sorted(comparator())
                .map(Ranked::entry)
                .toList();
    }

    private Comparator<Ranked> comparator() {
        return switch (this) {
            case TITLE -> byText(LibraryEntry::title);
            case AUTHOR -> byText(LibraryEntry::authors);
            case YEAR -> byText(LibraryEntry::year);
            case LAST_PLAYED ->
                Comparator.comparing((Ranked game) -> game.played().last()).reversed();
            case MOST_PLAYED ->
                Comparator.comparing((Ranked game) -> game.played().total()).reversed();
        };
    }

    private static Comparator<Ranked> byText(Function<LibraryEntry, String> text) {
        return Comparator.comparing(
                game -> text.apply(game.entry()),
                Comparator.comparing(String::isEmpty).thenComparing(String.CASE_INSENSITIVE_ORDER));
    }
}
