package chip8.octo;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tokens still to be read: those of the macros being expanded, then the rest of the source. */
final class Tokens {
    /** An unfinished call takes about as much memory as this many arguments. */
    private static final int CALL_WEIGHT = 4;

    private static final int MAX_WAITING = 600_000;

    /** Tokens to come, and how many others are kept in memory for them. */
    private record Pending(Iterator<Token> tokens, int weight) {}

    private final Deque<Pending> pending = new ArrayDeque<>();
    private int waiting;
    private @Nullable Token ahead;
    private Token last = new Token("", Double.NaN, 0, 0, null);
    private Token beforeLast = last;
    private long count;
    private boolean inBraces;

    Tokens(Source source, Mistakes mistakes) {
        pending.push(new Pending(new Lexer(source, mistakes::add), 0));
    }

    /** Null at the end. */
    @Nullable
    Token peek() {
        while (ahead == null && !pending.isEmpty()) {
            if (pending.element().tokens().hasNext()) {
                ahead = pending.element().tokens().next();
            } else {
                waiting -= pending.pop().weight();
            }
        }
        return ahead;
    }

    /** The next token, which the caller describes for the case that there is none. */
    Token next(String wanted) {
        Token token = peek();
        if (token == null) {
            throw new Mistake(last, "the file ends where " + wanted + " should follow");
        }
        ahead = null;
        beforeLast = last;
        last = token;
        count++;
        inBraces = token.is("{") || (inBraces && !token.is("}"));
        return token;
    }

    Token startStatement() {
        inBraces = false;
        count = 0;
        return next("a statement");
    }

    /** The number of tokens read since the statement started. */
    long count() {
        return count;
    }

    boolean isInBraces() {
        return inBraces;
    }

    /** Takes back the last token; only one can be. */
    void unread() {
        if (ahead != null) {
            pending.push(new Pending(List.of(ahead).iterator(), 0));
        }
        ahead = last;
        last = beforeLast;
    }

    Token beforeLast() {
        return beforeLast;
    }

    Token last() {
        return last;
    }

    boolean nextIs(String word) {
        Token token = peek();
        return token != null && token.is(word);
    }

    boolean take(String word) {
        boolean found = nextIs(word);
        if (found) {
            next(word);
        }
        return found;
    }

    Token expect(String word) {
        if (!take(word)) {
            Token found = next("'" + word + "'");
            throw new Mistake(found, "expected '" + word + "', but found " + found);
        }
        return last;
    }

    /** A word or a string. */
    Token text(String wanted) {
        Token token = next(wanted);
        if (token.isNumber()) {
            throw new Mistake(token, "expected " + wanted + ", but found the number " + Token.shortened(token.text()));
        }
        return token;
    }

    /** Puts an expansion before everything else. Nothing may have been peeked at. */
    void insert(Token name, Iterator<Token> expansion, int arguments) {
        while (!pending.isEmpty() && !pending.element().tokens().hasNext()) {
            waiting -= pending.pop().weight();
        }
        Pending inserted = new Pending(expansion, CALL_WEIGHT + arguments);
        waiting += inserted.weight();
        if (waiting > MAX_WAITING) {
            throw Mistake.fatal(name, "too many macros and arguments are open at once; does " + name + " never stop?");
        }
        pending.push(inserted);
    }
}
