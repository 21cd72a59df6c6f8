package chip8.octo.assist;

import chip8.octo.Assembler;
import chip8.octo.Attempt;
import chip8.octo.NameIndex.Occurrence;
import chip8.octo.Source;
import chip8.octo.Symbols;
import chip8.octo.Word;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The rules for giving a name another spelling. */
public final class Renaming {
    private static final Set<String> FIXED = Set.of("main", "unpack-hi", "unpack-lo");
    private static final Set<String> RESERVED =
            Set.of("{", "}", "(", ")", "long", "HERE", "PI", "E", "CALLS", "CHAR", "INDEX", "VALUE");

    private Renaming() {}

    /** Why a name has to stay as it is. */
    public static Optional<String> whyFixed(String name) {
        return FIXED.contains(name)
                ? Optional.of("'" + name + "' has a meaning to the assembler, so it cannot be renamed")
                : Optional.empty();
    }

    /** Why a name cannot become the wanted one. */
    public static Optional<String> objection(Attempt attempt, String name, String wanted) {
        return whyFixed(name).or(() -> problem(attempt, name, wanted).map(problem -> "'" + wanted + "' " + problem));
    }

    private static Optional<String> problem(Attempt attempt, String name, String wanted) {
        List<Word> words = Word.allOf(new Source("", wanted));
        List<Occurrence> all = attempt.names().occurrences();
        List<Occurrence> uses =
                all.stream().filter(use -> use.name().equals(name)).toList();
        if (words.size() != 1 || !words.get(0).text().equals(wanted)) {
            return Optional.of("is not a name: a name is one word, without # or quotes");
        } else if (words.get(0).isNumber()) {
            return Optional.of("is a number");
        } else if (Symbols.registerNumber(wanted) >= 0) {
            return Optional.of("is a register");
        } else if (belongsToLanguage(wanted)) {
            return Optional.of("belongs to the language");
        } else if (!wanted.equals(name)
                && all.stream().anyMatch(use -> use.name().equals(wanted))) {
            return Optional.of("is already defined");
        } else if (uses.stream()
                .anyMatch(use -> attempt.names().parametersAt(use.start()).contains(wanted))) {
            return Optional.of("is a parameter of a macro that uses '" + name + "'");
        }
        return keepsProgram(attempt, uses, wanted)
                ? Optional.empty()
                : Optional.of("would change what the program assembles to");
    }

    private static boolean belongsToLanguage(String word) {
        return Symbols.KEYWORDS.contains(word)
                || RESERVED.contains(word)
                || FIXED.contains(word)
                || word.startsWith("OCTO_")
                || word.startsWith(":");
    }

    /** Some words, such as {@code min}, mean something in certain places only; assembling again finds them all. */
    private static boolean keepsProgram(Attempt before, List<Occurrence> uses, String wanted) {
        Source source = before.assembly().source();
        String text = IntStream.rangeClosed(1, source.lineCount())
                .mapToObj(source::line)
                .collect(Collectors.joining("\n"));
        StringBuilder renamed = new StringBuilder();
        int copied = 0;
        for (Occurrence use : uses) {
            renamed.append(text, copied, use.start()).append(wanted);
            copied = use.end();
        }
        Attempt after = Assembler.attempt(new Source("", renamed + text.substring(copied)));
        return after.errors().size() <= before.errors().size()
                && (!before.errors().isEmpty()
                        || Arrays.equals(
                                before.assembly().rom(), after.assembly().rom()));
    }

    /** The uses in one file of a project that the assembler never sees: in an {@code :if}, or in lines it leaves out. */
    public static List<Word> unassembledUses(Source project, Source file, String name) {
        List<Word> uses = new ArrayList<>();
        String previous = "";
        for (Word word : Word.allOf(file)) {
            if (!word.quoted() && word.text().equals(name) && !previous.equals(":segment")) {
                boolean isCondition = previous.equals(":if") || previous.equals(":unless");
                if (isCondition || project.lineOf(file.files().get(0), word.line()) == 0) {
                    uses.add(word);
                }
            }
            previous = word.text().toLowerCase(Locale.ROOT);
        }
        return uses;
    }
}
