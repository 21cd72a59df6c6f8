package chip8.session.library;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Names each folder and archive by the shortest end of its path that no other shelf has. */
final class ShelfNames {
    private ShelfNames() {}

    static List<Shelf> shorten(List<Shelf> shelves) {
        Map<String, Integer> uses = new HashMap<>();
        for (Shelf shelf : shelves) {
            candidates(shelf).forEach(name -> uses.merge(name, 1, Integer::sum));
        }
        return shelves.stream().map(shelf -> shelf.named(name(shelf, uses))).toList();
    }

    private static String name(Shelf shelf, Map<String, Integer> uses) {
        return candidates(shelf).stream()
                .filter(name -> uses.getOrDefault(name, 0) == 1)
                .findFirst()
                .orElse(shelf.title());
    }

    private static List<String> candidates(Shelf shelf) {
        Path place = shelf.place();
        if (place == null || !shelf.title().equals(place.toString())) {
            return List.of(shelf.title());
        }
        int count = place.getNameCount();
        return IntStream.rangeClosed(1, count)
                .mapToObj(length -> place.subpath(count - length, count).toString())
                .toList();
    }
}
