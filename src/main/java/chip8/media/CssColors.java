package chip8.media;

import chip8.core.text.Hex;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Colours as web pages write them. */
public final class CssColors {
    private static final Pattern RGB_FUNCTION =
            Pattern.compile("rgba?\\(\\s*(\\d{1,3})[\\s,]+(\\d{1,3})[\\s,]+(\\d{1,3})\\s*([,/][^)]*)?\\)");

    private CssColors() {}

    /** RGB from {@code #rrggbb}, {@code #rgb}, {@code rgb(r, g, b)} or a name, or null. Opacity is ignored. */
    public static @Nullable Integer parse(String text) {
        String color = text.strip().toLowerCase(Locale.ROOT);
        String digits = color.replaceFirst("^#", "");
        if (digits.matches("\\p{XDigit}{3,4}")) {
            digits = digits.replaceAll("(.)", "$1$1");
        }
        if (digits.matches("\\p{XDigit}{6}|\\p{XDigit}{8}")) {
            return Integer.valueOf(digits.substring(0, 6), 16);
        }
        Matcher function = RGB_FUNCTION.matcher(color);
        if (function.matches()) {
            return channel(function.group(1)) << 16 | channel(function.group(2)) << 8 | channel(function.group(3));
        }
        return color.matches("[a-z]+") ? ColorNames.rgb(color) : null;
    }

    private static int channel(String digits) {
        return Math.min(255, Integer.parseInt(digits));
    }

    /** The colours up to the first that is none. */
    public static List<Integer> parseAll(List<String> texts) {
        return texts.stream().map(CssColors::parse).takeWhile(Objects::nonNull).toList();
    }

    public static String format(int rgb) {
        return "#" + Hex.digits(rgb, 6);
    }
}
