package chip8.octo;

import java.util.Collections;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.IntFunction;

/** Numbered runs of tokens, one after another. Each is made only when its turn comes, which saves memory. */
final class Concatenation implements Iterator<Token> {
    private final int count;
    private final IntFunction<Iterator<Token>> parts;
    private Iterator<Token> current = Collections.emptyIterator();
    private int made;

    Concatenation(int count, IntFunction<Iterator<Token>> parts) {
        this.count = count;
        this.parts = parts;
    }

    @Override
    public boolean hasNext() {
        while (!current.hasNext() && made < count) {
            current = parts.apply(made++);
        }
        return current.hasNext();
    }

    @Override
    public Token next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        return current.next();
    }
}
