package chip8.session.library;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;

/** What a search looks at, without case, accents and punctuation. It is prepared once, as searches run at every key. */
record SearchText(String title, String fileName, String authors) {
    /** How well a search fits, the best first. */
    enum Match {
        WHOLE_NAME,
        START_OF_TITLE,
        STARTS_OF_TITLE_WORDS,
        INSIDE_TITLE,
        FILE_NAME,
        AUTHORS,
        NONE
    }

    /** What the user typed. */
    record Query(String phrase, List<String> words) {
        static Query of(String typed) {
            String phrase = fold(typed);
            return new Query(phrase, List.of(phrase.split(" ")));
        }
    }

    /** A bit for each of Unicode's categories. Patterns would take several times as long over a large library. */
    private static final int MARKS =
            1 << Character.NON_SPACING_MARK | 1 << Character.COMBINING_SPACING_MARK | 1 << Character.ENCLOSING_MARK;

    private static final int PUNCTUATION = 1 << Character.CONNECTOR_PUNCTUATION
            | 1 << Character.DASH_PUNCTUATION
            | 1 << Character.START_PUNCTUATION
            | 1 << Character.END_PUNCTUATION
            | 1 << Character.INITIAL_QUOTE_PUNCTUATION
            | 1 << Character.FINAL_QUOTE_PUNCTUATION
            | 1 << Character.OTHER_PUNCTUATION;

    static SearchText of(String title, String fileName, String authors) {
        String name = fold(fileName);
        return new SearchText(title.equals(fileName) ? name : fold(title), name, fold(authors));
    }

    /** Every word must be found somewhere, and the one that fits worst decides. */
    Match match(Query query) {
        if (title.equals(query.phrase()) || fileName.equals(query.phrase())) {
            return Match.WHOLE_NAME;
        }
        if (title.startsWith(query.phrase())) {
            return Match.START_OF_TITLE;
        }
        Match worst = Match.STARTS_OF_TITLE_WORDS;
        for (String word : query.words()) {
            Match match = matchWord(word);
            worst = match.compareTo(worst) > 0 ? match : worst;
        }
        return worst;
    }

    private Match matchWord(String word) {
        if (title.contains(word)) {
            boolean startsWord = title.startsWith(word) || title.contains(" " + word);
            return startsWord ? Match.STARTS_OF_TITLE_WORDS : Match.INSIDE_TITLE;
        }
        if (fileName.contains(word)) {
            return Match.FILE_NAME;
        }
        return authors.contains(word) ? Match.AUTHORS : Match.NONE;
    }

    private static String fold(String text) {
        StringBuilder folded = new StringBuilder(text.length());
        boolean inWord = false;
        for (char letter : Normalizer.normalize(text, Normalizer.Form.NFKD).toCharArray()) {
            int category = 1 << Character.getType(letter);
            if ((category & MARKS) == 0 && letter != '\'' && letter != '\u2019') {
                boolean separates = (category & PUNCTUATION) != 0 || Character.isWhitespace(letter);
                if (inWord || !separates) {
                    folded.append(separates ? ' ' : letter);
                }
                inWord = !separates;
            }
        }
        return folded.toString().strip().toLowerCase(Locale.ROOT);
    }
}
