package chip8.octo;

import java.util.Set;

/** Finds the next statement after one that went wrong. */
final class Recovery {
    private static final Set<String> BLOCK_WORDS = Set.of("loop", "again", "begin", "else", "end");
    private static final Set<String> STARTERS = Set.of("""
            ; again audio bcd buzzer clear else end exit hires i if jump jump0 load loadflags loop lores native \
            pitch plane return save saveflags scroll-down scroll-left scroll-right scroll-up sprite while""".split(" "));

    private final Source source;
    private final Tokens tokens;
    private final Symbols symbols;
    private final Structure structure;
    private final Mistakes mistakes;

    Recovery(Source source, Tokens tokens, Symbols symbols, Structure structure, Mistakes mistakes) {
        this.source = source;
        this.tokens = tokens;
        this.symbols = symbols;
        this.structure = structure;
        this.mistakes = mistakes;
    }

    /** Skips what is left of the statement that began with this word, of which so many tokens were read. */
    void skipRest(Token word, long read) {
        Token culprit = tokens.last();
        if (read > 1 && !onOneLine(tokens.beforeLast(), culprit) && !culprit.is("}")) {
            // An operand is missing, and the start of the next line was taken for it.
            tokens.unread();
        } else if (read > 1
                && BLOCK_WORDS.contains(culprit.text())
                && !word.text().startsWith(":")) {
            mistakes.excuseBlocks();
        }
        boolean lacksThen = word.is("if") && !culprit.is("then");
        for (Token next = tokens.peek(); next != null && !startsStatement(next); next = tokens.peek()) {
            tokens.next("a statement");
            if (next.is("{")) {
                skipBraces();
            } else if (next.is("begin")) {
                structure.begin(next);
            }
            lacksThen &= !next.is("then") && !next.is("begin");
        }
        if (lacksThen) {
            mistakes.excuseBlocks();
        }
    }

    private boolean startsStatement(Token next) {
        if (STARTERS.contains(next.text()) || (next.text().startsWith(":") && !next.is(":="))) {
            return true;
        } else if (next.is("{") || next.is("begin") || next.is("then")) {
            return false;
        }
        return (!tokens.isInBraces() && !onOneLine(tokens.last(), next)) || startsAssignment(next);
    }

    private boolean startsAssignment(Token next) {
        if (symbols.register(next) < 0) {
            return false;
        }
        tokens.next("a register");
        Token operator = tokens.peek();
        tokens.unread();
        return operator != null && Statements.isAssignment(operator);
    }

    /** The body of a macro holds statements, but none that are to be assembled here. */
    private void skipBraces() {
        for (int depth = 1; depth > 0; ) {
            if (tokens.peek() == null) {
                throw Mistake.fatal(tokens.last(), "the file ends where '}' should follow");
            }
            Token token = tokens.next("'}'");
            depth += token.is("{") ? 1 : token.is("}") ? -1 : 0;
        }
    }

    private boolean onOneLine(Token first, Token second) {
        return first.inPlace().depth() == second.inPlace().depth()
                && source.lineAt(first.inPlace().start())
                        == source.lineAt(second.inPlace().start());
    }
}
