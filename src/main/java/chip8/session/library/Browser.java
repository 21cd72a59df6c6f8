package chip8.session.library;

import chip8.session.app.Storage;
import chip8.session.game.Location;
import chip8.store.Played;
import chip8.store.Setting;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Which section of the library the user looks at, and in which order. */
public final class Browser {
    /** All that decides the shelves in view. */
    private record Arrangement(List<Shelf> matching, Section section, Order order, int shortcuts) {}

    private final Library library;
    private final Storage storage;
    private final Function<Location, Optional<Played>> playTimes;
    private List<Shelf> outline = List.of();
    private List<Section> sections = Section.of(outline);
    private Section chosen = Section.ALL;
    private @Nullable Arrangement arranged;
    private List<Shelf> shown = List.of();

    public Browser(Library library, Storage storage, Function<Location, Optional<Played>> playTimes) {
        this.library = library;
        this.storage = storage;
        this.playTimes = playTimes;
    }

    public List<Section> sections() {
        List<Shelf> latest = library.outline();
        if (!latest.equals(outline)) {
            sections = Section.of(latest);
        }
        outline = latest;
        return sections;
    }

    /** The whole library, if the chosen section has gone. */
    public Section section() {
        return sections().stream().filter(chosen::isSameAs).findFirst().orElse(sections.get(0));
    }

    public void choose(Section section) {
        chosen = section;
    }

    public void chooseAll() {
        chosen = Section.ALL;
    }

    /** It need not be listed yet. */
    public void chooseArchive() {
        chosen = new Section(
                Shelf.Kind.COLLECTION,
                "",
                storage.home().games().toAbsolutePath().normalize(),
                0,
                0);
    }

    /** The section so many places further down, or the nearest that there is. */
    public void step(int places) {
        int index = sections().indexOf(section()) + places;
        chosen = sections.get(Math.max(0, Math.min(sections.size() - 1, index)));
    }

    public Order order() {
        return Order.named(storage.settings().get(Setting.LIBRARY_ORDER));
    }

    public void sortBy(Order order) {
        storage.set(Setting.LIBRARY_ORDER, order.storedName());
    }

    /**
     * The very same list until something changes. A search looks through all sections, and has an order of its own.
     *
     * @param shortcuts how many recent and favourite games may stand before the whole library
     */
    public List<Shelf> shelves(Library.Filter filter, int shortcuts) {
        List<Shelf> matching = library.shelves(filter);
        if (!filter.text().isBlank()) {
            return matching;
        }
        Arrangement now = new Arrangement(matching, section(), order(), shortcuts);
        if (!now.equals(arranged)) {
            shown = arrange(now);
        }
        arranged = now;
        return shown;
    }

    private List<Shelf> arrange(Arrangement wanted) {
        Section section = wanted.section();
        List<Shelf> held = wanted.matching().stream().filter(section::holds).toList();
        if (held.isEmpty() || section.kind() == Shelf.Kind.RECENT) {
            return held;
        } else if (wanted.order() != Order.TITLE) {
            List<LibraryEntry> sorted = wanted.order().sort(gamesOn(held), playTimes);
            return List.of(new Shelf(Shelf.Kind.COLLECTION, section.title(), section.place(), sorted));
        }
        return section.kind() == null ? overview(held, wanted.shortcuts()) : held;
    }

    /** Recent and favourite games share one row, and the included ones come last, to leave room for the rest. */
    private static List<Shelf> overview(List<Shelf> shelves, int length) {
        List<Shelf> shortcuts = shelves.stream().filter(Shelf::isShortcut).toList();
        List<Shelf> arranged = new ArrayList<>(shelves);
        arranged.removeIf(Shelf::isShortcut);
        arranged.sort(Comparator.comparing(shelf -> shelf.kind() == Shelf.Kind.INCLUDED));
        if (!shortcuts.isEmpty() && length > 0) {
            Shelf first = shortcuts.get(0);
            List<LibraryEntry> row = gamesOn(shortcuts).stream().limit(length).toList();
            boolean mixed = row.size() > first.entries().size();
            arranged.add(
                    shelves.indexOf(first),
                    new Shelf(first.kind(), mixed ? "Recent and favourites" : first.title(), null, row));
        }
        return arranged;
    }

    private static List<LibraryEntry> gamesOn(List<Shelf> shelves) {
        return Catalogue.onePerProgram(
                shelves.stream().flatMap(shelf -> shelf.entries().stream()).toList());
    }
}
