package chip8.media;

import chip8.core.text.Hex;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Colours as web pages write them. */
public final class CssColors {
    private static final Map<String, Integer> NAMES = Map.of(
            "black", 0, "white", 0xFFFFFF, "red", 0xFF0000, "lime", 0x00FF00, "blue", 0x0000FF, "yellow", 0xFFFF00,
            "gray", 0x808080, "green", 0x008000);

    private CssColors() {}

    /** RGB from {@code #rrggbb}, {@code #rgb} or a basic name, or null. */
    public static @Nullable Integer parse(String text) {
        String digits = text.strip().toLowerCase(Locale.ROOT).replaceFirst("^#", "");
        if (digits.matches("\\p{XDigit}{3}")) {
            digits = digits.replaceAll("(.)", "$1$1");
        }
        return digits.matches("\\p{XDigit}{6}") ? Integer.valueOf(digits, 16) : NAMES.get(digits);
    }

    /** The colours up to the first that is none. */
    public static List<Integer> parseAll(List<String> texts) {
        return texts.stream().map(CssColors::parse).takeWhile(Objects::nonNull).toList();
    }

    public static String format(int rgb) {
        return "#" + Hex.digits(rgb, 6);
    }
}
