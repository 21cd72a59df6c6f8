package chip8.octo.project;

import chip8.io.SafeFiles;
import chip8.octo.AssemblyException;
import chip8.octo.Diagnostic;
import chip8.octo.Source;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A line that the preprocessor reads.
 *
 * @param file the text of the one file that it stands in
 * @param words the directive, then its arguments
 */
record Directive(Source file, int line, List<MatchResult> words) {
    private static final Pattern START = Pattern.compile(
            "(?i)[\\s\\uFEFF]*+:(include|segment|if|unless|else|end|dump-options|const)(?![^\\s#\"\\x1A])");
    private static final Pattern WORD = Pattern.compile("\"[^\"]*+\"?|#.*+|[^\\s#\"\\x1A\\uFEFF]++", Pattern.DOTALL);
    private static final int MAX_WORDS = 32;

    static Optional<Directive> at(Source file, int line) {
        String text = file.line(line);
        if (text.indexOf(':') < 0 || !START.matcher(text).lookingAt()) {
            return Optional.empty();
        }
        Matcher words = WORD.matcher(text);
        return Optional.of(new Directive(
                file,
                line,
                words.results()
                        .takeWhile(word -> !word.group().startsWith("#"))
                        .limit(MAX_WORDS)
                        .toList()));
    }

    String name() {
        return words.get(0).group().toLowerCase(Locale.ROOT);
    }

    List<String> arguments() {
        return words.stream().skip(1).map(MatchResult::group).toList();
    }

    String onlyArgument(String wanted) {
        if (arguments().isEmpty()) {
            throw error("'" + name() + "' needs " + wanted);
        }
        requireAtMost(1);
        return arguments().get(0);
    }

    /** The file that an {@code :include} names. */
    Path includedFile() {
        if (arguments().isEmpty() || !arguments().get(0).matches("\".+\"")) {
            throw error("':include' needs the name of a file in double quotes");
        }
        String wanted = arguments().get(0).replace("\"", "").replace('\\', '/');
        return SafeFiles.path(file.files().get(0))
                .resolveSibling(SafeFiles.path(wanted))
                .normalize();
    }

    void requireAtMost(int arguments) {
        if (arguments().size() > arguments) {
            throw errorAt(arguments + 1, "this is too much for '" + name() + "', which needs a line of its own");
        }
    }

    AssemblyException error(String message) {
        return errorAt(0, message);
    }

    /** An error in a word, where the directive itself is word 0. */
    AssemblyException errorAt(int word, String message) {
        int start = file.startOf(line);
        MatchResult place = words.get(word);
        return new AssemblyException(
                file,
                List.of(new Diagnostic(
                        Diagnostic.Severity.ERROR, message, start + place.start(), start + place.end(), List.of())));
    }
}
