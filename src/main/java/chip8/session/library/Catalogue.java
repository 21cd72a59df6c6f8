package chip8.session.library;

import chip8.session.library.SearchText.Match;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What was found, as the user sees it: copies of a program as one, favourites marked, and searches ranked. */
final class Catalogue {
    private final List<Shelf> found;
    private final List<LibraryEntry> all;
    private final Map<String, List<LibraryEntry>> copies;
    private final List<LibraryEntry> favourites;
    private final Set<String> favouriteIdentities;
    private final List<String> favouriteKeys;
    private final List<Shelf> outline;
    private final List<Shelf> everything;
    private final Map<String, String> variants;

    Catalogue(List<Shelf> found, List<String> favouriteKeys) {
        this(found, favouriteKeys, null);
    }

    private Catalogue(List<Shelf> found, List<String> favouriteKeys, @Nullable Map<String, String> knownVariants) {
        this.found = found;
        this.favouriteKeys = favouriteKeys;
        all = found.stream().flatMap(shelf -> shelf.entries().stream()).toList();
        copies = all.stream().collect(Collectors.groupingBy(LibraryEntry::identity));
        Set<String> keys = Set.copyOf(favouriteKeys);
        favourites = Shelf.byTitle(
                all.stream().filter(entry -> keys.contains(entry.key())).toList());
        favouriteIdentities = favourites.stream().map(LibraryEntry::identity).collect(Collectors.toSet());
        outline = filled(entry -> true);
        everything = withoutEmpty(outline);
        variants = knownVariants != null ? knownVariants : Namesakes.variants(onePerProgram(all));
    }

    /** This one, unless its favourites are others. */
    Catalogue withFavourites(List<String> keys) {
        return keys.equals(favouriteKeys) ? this : new Catalogue(found, keys, variants);
    }

    /** Whether both come from the same look at the disk. */
    @SuppressWarnings("ReferenceEquality")
    boolean hasShelvesOf(Catalogue other) {
        return found == other.found;
    }

    /** The shelves with no filter. */
    List<Shelf> everything() {
        return everything;
    }

    /** The same with the empty ones, such as that of a folder whose games are all in subfolders. */
    List<Shelf> outline() {
        return outline;
    }

    List<LibraryEntry> all() {
        return all;
    }

    /** Its title, and what tells it from others of that title. */
    String nameOf(LibraryEntry entry) {
        String variant = variants.get(entry.identity());
        return variant == null ? entry.title() : entry.title() + " (" + variant + ")";
    }

    boolean isFavourite(LibraryEntry entry) {
        return favouriteIdentities.contains(entry.identity());
    }

    /** The keys of all the files that hold this program. */
    Set<String> copiesOf(LibraryEntry entry) {
        return copies.getOrDefault(entry.identity(), List.of(entry)).stream()
                .map(LibraryEntry::key)
                .collect(Collectors.toSet());
    }

    /** The shelves that are not empty. Among those of the user's folders, a program stands only once. */
    List<Shelf> browse(Predicate<LibraryEntry> wanted) {
        return withoutEmpty(filled(wanted));
    }

    private static List<Shelf> withoutEmpty(List<Shelf> shelves) {
        return shelves.stream().filter(shelf -> !shelf.entries().isEmpty()).toList();
    }

    private List<Shelf> filled(Predicate<LibraryEntry> wanted) {
        Set<LibraryEntry> collected = Set.copyOf(onePerProgram(found.stream()
                .filter(shelf -> shelf.kind() == Shelf.Kind.COLLECTION)
                .flatMap(shelf -> shelf.entries().stream())
                .filter(wanted)
                .sorted(Comparator.comparing(entry -> !entry.carriesSettings()))
                .toList()));
        Set<LibraryEntry> placed = new HashSet<>();
        List<Shelf> shelves = new ArrayList<>();
        for (Shelf shelf : found) {
            List<LibraryEntry> entries = (shelf.kind() == Shelf.Kind.FAVOURITES ? favourites : shelf.entries())
                    .stream().filter(wanted).toList();
            if (shelf.kind() == Shelf.Kind.COLLECTION) {
                // Folders may overlap, and then the very same entry is on two shelves.
                entries = entries.stream()
                        .filter(entry -> collected.contains(entry) && placed.add(entry))
                        .toList();
            }
            shelves.add(shelf.holding(onePerProgram(entries)));
        }
        return shelves;
    }

    /** One shelf with the best match first, or none. Of equal matches, favourites lead, then short titles. */
    List<Shelf> search(String typed, Predicate<LibraryEntry> wanted) {
        SearchText.Query query = SearchText.Query.of(typed);
        Map<Match, List<LibraryEntry>> byMatch = all.stream()
                .filter(wanted)
                .collect(Collectors.groupingBy(
                        entry -> entry.text().match(query), () -> new EnumMap<>(Match.class), Collectors.toList()));
        byMatch.remove(Match.NONE);
        Comparator<LibraryEntry> amongEquals = Comparator.comparing((LibraryEntry entry) -> !isFavourite(entry))
                .thenComparingInt(entry -> entry.title().length())
                .thenComparing(entry -> !entry.carriesSettings());
        List<LibraryEntry> ranked = onePerProgram(byMatch.values().stream()
                .flatMap(equals -> equals.stream().sorted(amongEquals))
                .toList());
        return ranked.isEmpty() ? List.of() : List.of(new Shelf(Shelf.Kind.MATCHES, "Best matches", null, ranked));
    }

    static List<LibraryEntry> onePerProgram(List<LibraryEntry> entries) {
        Set<String> seen = new HashSet<>();
        return entries.stream().filter(entry -> seen.add(entry.identity())).toList();
    }
}
