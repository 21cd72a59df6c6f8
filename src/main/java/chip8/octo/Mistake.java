package chip8.octo;

import java.util.function.Supplier;

/** What is wrong with a token, on its way to becoming a {@link Diagnostic}. */
final class Mistake extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** What it means for the rest of the source. */
    enum Kind {
        ORDINARY,
        /** Every use of the name has the same cause. */
        UNKNOWN_NAME,
        /** A block without its start or its end, which another mistake may explain. */
        UNBALANCED,
        /** A limit, or something that swallows the rest of the source. */
        FATAL
    }

    final Kind kind;
    final transient Token token;
    private final transient Supplier<String> hint;

    Mistake(Token token, String message) {
        this(Kind.ORDINARY, token, message, () -> "");
    }

    private Mistake(Kind kind, Token token, String message, Supplier<String> hint) {
        super(message, null, false, false);
        this.kind = kind;
        this.token = token;
        this.hint = hint;
    }

    static Mistake fatal(Token token, String message) {
        return new Mistake(Kind.FATAL, token, message, () -> "");
    }

    static Mistake unbalanced(Token token, String message) {
        return new Mistake(Kind.UNBALANCED, token, message, () -> "");
    }

    /** The hint takes a search, so it is made only if the mistake is shown. */
    static Mistake unknown(Token name, String message, Supplier<String> hint) {
        return new Mistake(Kind.UNKNOWN_NAME, name, message, hint);
    }

    Diagnostic diagnostic() {
        return Diagnostic.at(token, Diagnostic.Severity.ERROR, getMessage() + hint.get());
    }
}
