package chip8.octo;

/** What is wrong with a token, on its way to becoming an {@link AssemblyException}. */
final class Mistake extends RuntimeException {
    private static final long serialVersionUID = 1;

    final transient Token token;

    Mistake(Token token, String message) {
        super(message, null, false, false);
        this.token = token;
    }

    Diagnostic diagnostic() {
        return Diagnostic.at(token, Diagnostic.Severity.ERROR, String.valueOf(getMessage()));
    }
}
