package chip8.desktop.library;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;

/** Breaks a title into at most two lines. One that is too long loses its middle, as the end tells variants apart. */
final class TwoLines {
    private static final int MAX_LETTERS = 80;

    private TwoLines() {}

    static List<String> of(String title, float width, ToDoubleFunction<String> widthOf) {
        if (widthOf.applyAsDouble(title) <= width) {
            return List.of(title);
        }
        int fits = longest(title.length(), length -> widthOf.applyAsDouble(title.substring(0, length)) <= width);
        int space = title.lastIndexOf(' ', fits);
        int split = space > 0 ? space : fits;
        String first = title.substring(0, split);
        String rest = title.substring(split).strip();
        return List.of(first, endOf(rest, width, widthOf));
    }

    /** As much of a text's end as fits on one line. */
    static String endOf(String text, float width, ToDoubleFunction<String> widthOf) {
        if (widthOf.applyAsDouble(text) <= width) {
            return text;
        }
        return ending(text, longest(text.length(), length -> widthOf.applyAsDouble(ending(text, length)) <= width));
    }

    private static String ending(String text, int length) {
        return "…" + text.substring(text.length() - length).strip();
    }

    /** By halving, as dozens of titles are broken in every frame. */
    private static int longest(int most, IntPredicate fits) {
        int good = 0;
        int tooLong = Math.min(most, MAX_LETTERS) + 1;
        while (tooLong - good > 1) {
            int length = (good + tooLong) / 2;
            if (fits.test(length)) {
                good = length;
            } else {
                tooLong = length;
            }
        }
        return good;
    }
}
