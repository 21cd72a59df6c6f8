package chip8.io;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers as users type them: decimal, 0x hex or 0b binary, with _ between digits. */
public final class Numbers {
    private static final Pattern NUMBER = Pattern.compile("([-+]?)(0x|0b)?([0-9a-f][0-9a-f_]*)(?<!_)");

    private Numbers() {}

    public static long parse(String text, long min, long max) {
        Matcher parts = NUMBER.matcher(text.strip().toLowerCase(Locale.ROOT));
        if (parts.matches()) {
            int radix = parts.group(2) == null ? 10 : parts.group(2).equals("0x") ? 16 : 2;
            try {
                long value = Long.parseLong(parts.group(1) + parts.group(3).replace("_", ""), radix);
                if (value >= min && value <= max) {
                    return value;
                }
            } catch (NumberFormatException malformed) {
                // Reported below, like any other text that is no number in range.
            }
        }
        throw new IllegalArgumentException("'" + text + "' is not a whole number from " + min + " to " + max);
    }

    public static int parseInt(String text, int min, int max) {
        return (int) parse(text, min, max);
    }
}
