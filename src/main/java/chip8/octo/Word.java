package chip8.octo;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A word, a number or a string as it is written, for editors.
 *
 * @param line counts from 1
 * @param indent the number of chars before it on its line
 */
public record Word(String text, boolean quoted, int start, int end, int line, int indent) {
    /** All of them, up to a string that is never closed, or to the limit on words. */
    public static List<Word> allOf(Source source) {
        List<Word> words = new ArrayList<>();
        try {
            new Lexer(source, badEscape -> {}).forEachRemaining(token -> words.add(of(token, source)));
        } catch (Mistake unreadable) {
            // The assembler stops there too, and says why.
        }
        return words;
    }

    /** The one that an offset is in, or else the one that ends there, as a cursor does after typing it. */
    public static Optional<Word> at(Source source, int offset) {
        return allOf(source).stream()
                .filter(word -> word.start <= offset && offset <= word.end)
                .reduce((first, second) -> second);
    }

    private static Word of(Token token, Source source) {
        int start = token.start();
        return new Word(
                token.text(),
                source.text().charAt(start) == '"',
                start,
                token.end(),
                source.lineAt(start),
                source.indentAt(start));
    }

    public boolean isNumber() {
        return !quoted && !Double.isNaN(Lexer.number(text));
    }
}
