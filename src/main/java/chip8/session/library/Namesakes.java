package chip8.session.library;

import chip8.io.FileNames;
import chip8.io.Printable;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells apart different programs of one title, by what differs in their files' names or places. */
final class Namesakes {
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s_,()\\[\\]]+");
    private static final int DIGITS_OF_HASH = 4;

    /** What may tell two files apart, the most telling first. */
    private static final List<Function<LibraryEntry, String>> MARKS =
            List.of(entry -> entry.location().name(), Namesakes::folderOf, Namesakes::endingOf, Namesakes::hashOf);

    private Namesakes() {}

    /** A few words for each program that its title, authors and year do not single out, by its identity. */
    static Map<String, String> variants(List<LibraryEntry> programs) {
        Map<String, String> variants = new HashMap<>();
        List<List<LibraryEntry>> groups = alike(programs, variants);
        for (Function<LibraryEntry, String> mark : MARKS) {
            groups.forEach(group -> tellApart(group, mark, variants));
            groups = alike(groups.stream().flatMap(List::stream).toList(), variants);
        }
        return variants;
    }

    private static List<List<LibraryEntry>> alike(List<LibraryEntry> programs, Map<String, String> variants) {
        return programs.stream()
                .collect(Collectors.groupingBy(
                        entry -> known(entry) + "\n" + variants.getOrDefault(entry.identity(), "")))
                .values()
                .stream()
                .filter(group -> group.size() > 1)
                .toList();
    }

    private static void tellApart(
            List<LibraryEntry> group, Function<LibraryEntry, String> mark, Map<String, String> variants) {
        Set<String> shared = new HashSet<>(words(mark.apply(group.get(0)).toLowerCase(Locale.ROOT)));
        group.forEach(entry -> shared.retainAll(words(mark.apply(entry).toLowerCase(Locale.ROOT))));
        shared.addAll(words(known(group.get(0)) + " by -"));
        for (LibraryEntry entry : group) {
            String own = words(mark.apply(entry)).stream()
                    .filter(word -> !shared.contains(word.toLowerCase(Locale.ROOT)))
                    .collect(Collectors.joining(" "));
            if (!own.isEmpty()) {
                variants.merge(entry.identity(), own, (earlier, more) -> earlier + ", " + more);
            }
        }
    }

    private static String known(LibraryEntry entry) {
        return (entry.title() + " " + entry.authors() + " " + entry.year()).toLowerCase(Locale.ROOT);
    }

    private static List<String> words(String text) {
        return BETWEEN_WORDS.splitAsStream(text).filter(word -> !word.isEmpty()).toList();
    }

    private static String folderOf(LibraryEntry entry) {
        Path file = entry.location().file();
        Path folder = file == null || entry.location().member() != null ? file : file.getParent();
        return folder == null ? "" : Printable.line(String.valueOf(folder.getFileName()));
    }

    private static String endingOf(LibraryEntry entry) {
        return Printable.line(FileNames.extensionOf(entry.location().address()));
    }

    private static String hashOf(LibraryEntry entry) {
        return entry.isUntitled() ? "" : entry.identity().substring(0, DIGITS_OF_HASH);
    }
}
