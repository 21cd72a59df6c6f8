package chip8.debug;

import chip8.core.Platform;
import chip8.io.Numbers;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A place in the program, as typed after {@code break}, {@code until} or {@code list}.
 *
 * @param line a line of the joined source, or 0 if the text is an expression for an address
 */
record TypedPlace(String text, int line) {
    private static final Pattern LINE = Pattern.compile("(?i)line +(\\d+)");
    private static final Pattern FILE_AND_LINE = Pattern.compile("(?i)(?:line +)?\"?([^?\"]+)\"?:(\\d+)");

    /** No program's code lies below 0x200, so with a source a smaller decimal number means a line. */
    static TypedPlace parse(String text, Vocabulary vocabulary) {
        Matcher line = LINE.matcher(text);
        Matcher inFile = FILE_AND_LINE.matcher(text);
        if (line.matches()) {
            return onLine(text, "", line.group(1), vocabulary);
        }
        if (inFile.matches() && vocabulary.value(text) == null) {
            return onLine(text, inFile.group(1), inFile.group(2), vocabulary);
        }
        if (vocabulary.assembly() != null
                && text.matches("[1-9]\\d{0,2}")
                && Integer.parseInt(text) < Platform.PROGRAM_START) {
            return onLine(text, "", text, vocabulary);
        }
        return new TypedPlace(text, 0);
    }

    private static TypedPlace onLine(String text, String file, String number, Vocabulary vocabulary) {
        return new TypedPlace(text, vocabulary.lines().find(file, Numbers.parseInt(number, 1, Integer.MAX_VALUE)));
    }

    boolean isLine() {
        return line > 0;
    }
}
