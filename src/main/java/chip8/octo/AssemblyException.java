package chip8.octo;

import java.util.StringJoiner;

/** An error in a source. The message has its place, its line with a caret, and the macro calls that led there. */
public final class AssemblyException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int CALLS_SHOWN = 3;
    private static final int CONTEXT = 80;

    AssemblyException(Source source, Mistake mistake) {
        super(describe(source, mistake));
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }

    private static String describe(Source source, Mistake mistake) {
        StringJoiner text = new StringJoiner("\n");
        text.add(excerpt(source, mistake.token, String.valueOf(mistake.getMessage())));
        int shown = 0;
        for (Token.Call call = mistake.token.call();
                call != null;
                call = call.name().call()) {
            if (shown++ < CALLS_SHOWN || call.name().call() == null) {
                text.add(excerpt(source, call.name(), "note: in " + call.name() + ", used here"));
            }
        }
        return text.toString();
    }

    private static String excerpt(Source source, Token token, String message) {
        String line = source.line(source.lineAt(token.start()));
        int column = source.indentAt(token.start());
        int from = Math.max(0, column - CONTEXT);
        int to = Math.min(line.length(), column + CONTEXT);
        int width = Math.min(to - column, token.end() - token.start());
        return printable(source.place(token.start()) + ": " + message)
                + "\n    " + printable(line.substring(from, to))
                + "\n    " + line.substring(from, column).replaceAll("[^\t]", " ") + "^"
                + "~".repeat(Math.max(0, width - 1));
    }

    private static String printable(String text) {
        return text.replaceAll("[\\p{Cc}&&[^\t]]", "?");
    }
}
