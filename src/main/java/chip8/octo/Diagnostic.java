package chip8.octo;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/**
 * Something said about a stretch of a {@link Source}, from the offset {@code start} to just before {@code end}.
 *
 * @param notes the uses of macros that led there, from the inside out
 */
public record Diagnostic(Severity severity, String message, int start, int end, List<Diagnostic> notes) {
    private static final int CALLS_SHOWN = 3;
    private static final int CONTEXT = 80;

    /** Only an error keeps a source from building. */
    public enum Severity {
        ERROR,
        WARNING,
        NOTE
    }

    static Diagnostic at(Token token, Severity severity, String message) {
        List<Diagnostic> notes = new ArrayList<>();
        for (Token.Call call = token.call(); call != null; call = call.name().call()) {
            Token use = call.name();
            if (notes.size() < CALLS_SHOWN || use.call() == null) {
                notes.add(
                        new Diagnostic(Severity.NOTE, "in " + use + ", used here", use.start(), use.end(), List.of()));
            }
        }
        return new Diagnostic(severity, message, token.start(), token.end(), List.copyOf(notes));
    }

    /** Its place and message, its line with a caret, and the same for each note. */
    public String describe(Source source) {
        StringJoiner text = new StringJoiner("\n").add(excerpt(source));
        notes.forEach(note -> text.add(note.excerpt(source)));
        return text.toString();
    }

    private String excerpt(Source source) {
        String kind = severity == Severity.ERROR ? "" : severity.name().toLowerCase(Locale.ROOT) + ": ";
        String line = source.line(source.lineAt(start));
        int column = source.indentAt(start);
        int from = Math.max(0, column - CONTEXT);
        int to = Math.min(line.length(), column + CONTEXT);
        int width = Math.min(to - column, end - start);
        return printable(source.place(start) + ": " + kind + message)
                + "\n    " + printable(line.substring(from, to))
                + "\n    " + line.substring(from, column).replaceAll("[^\t]", " ") + "^"
                + "~".repeat(Math.max(0, width - 1));
    }

    private static String printable(String text) {
        return text.replaceAll("[\\p{Cc}&&[^\t]]", "?");
    }
}
