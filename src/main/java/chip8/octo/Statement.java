package chip8.octo;

import org.jspecify.annotations.Nullable;

/** A statement as it was assembled. One in a macro's body is another statement at each use of the macro. */
public final class Statement {
    private final Token first;

    Statement(Token first) {
        this.first = first;
    }

    /** The word that it begins with: a keyword, a register, a number, or the name of a routine or a macro. */
    public String word() {
        return first.text();
    }

    /** The offset of that word in the source. */
    public int start() {
        return first.start();
    }

    /** The use of the macro whose body holds it, or null. */
    public @Nullable Statement macroUse() {
        return first.call() == null ? null : new Statement(first.call().name());
    }

    public Diagnostic warning(String message) {
        return Diagnostic.at(first, Diagnostic.Severity.WARNING, message);
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // A string mode makes equal tokens for each character.
    public boolean equals(@Nullable Object other) {
        return other instanceof Statement statement && statement.first == first;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(first);
    }
}
