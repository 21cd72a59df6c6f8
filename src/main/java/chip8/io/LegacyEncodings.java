package chip8.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.Charset;
import java.util.regex.Pattern;

/** Tells apart the encodings that came before Unicode, by what the text would be in each. */
final class LegacyEncodings {
    /** A kana next to a kana or a kanji. One alone may be an accent and the letter after it. */
    private static final Pattern JAPANESE =
            Pattern.compile("[\\u3041-\\u30FF][\\u3041-\\u30FF\\u4E00-\\u9FFF]|[\\u4E00-\\u9FFF][\\u3041-\\u30FF]");

    /** Lines of boxes, or an accent within a word where Windows has punctuation. */
    private static final Pattern DOS =
            Pattern.compile("[\\xB0-\\xDF]{3}|[A-Za-z][\\x81-\\x84\\x86-\\x89\\x8B\\x8D\\x94\\xA1-\\xA4][a-z]");

    /** An accent or an apostrophe after a letter. */
    private static final Pattern WINDOWS = Pattern.compile("[A-Za-z][\\x92\\xE0\\xE2-\\xFD]");

    private LegacyEncodings() {}

    static String decode(byte[] bytes) {
        String japanese = new String(bytes, Charset.forName("windows-31j"));
        if (japanese.indexOf('\uFFFD') < 0 && JAPANESE.matcher(japanese).find()) {
            return japanese;
        }
        String raw = new String(bytes, ISO_8859_1);
        boolean isDos = DOS.matcher(raw).results().count()
                > WINDOWS.matcher(raw).results().count();
        return new String(bytes, Charset.forName(isDos ? "IBM437" : "windows-1252"));
    }
}
