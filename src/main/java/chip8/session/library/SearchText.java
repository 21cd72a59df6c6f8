package chip8.session.library;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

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

    private static final Pattern IGNORED = Pattern.compile("[\\p{M}'\u2019]");
    private static final Pattern SEPARATORS = Pattern.compile("[\\p{P}\\p{Z}\\s]+");

    static SearchText of(String title, String fileName, String authors) {
        return new SearchText(fold(title), fold(fileName), fold(authors));
    }

    /** Every word must be found somewhere, and the one that fits worst decides. */
    Match match(Query query) {
        if (title.equals(query.phrase()) || fileName.equals(query.phrase())) {
            return Match.WHOLE_NAME;
        }
        if (title.startsWith(query.phrase())) {
            return Match.START_OF_TITLE;
        }
        return query.words().stream()
                .map(this::matchWord)
                .max(Comparator.naturalOrder())
                .orElseThrow();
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
        String letters = IGNORED.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("");
        return SEPARATORS.matcher(letters).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
    }
}
