package chip8.desktop.system;

import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where the user left the window.
 *
 * @param area of its content while it is not maximised, in the window system's units
 */
public record Placement(Area area, boolean maximised) {
    private static final Pattern TEXT =
            Pattern.compile("(\\d{1,5})x(\\d{1,5}) at (-?\\d{1,6}),(-?\\d{1,6})( maximised)?");

    /** Reads what {@link #text} wrote. Anything else is no placement. */
    public static Optional<Placement> parse(String text) {
        Matcher parts = TEXT.matcher(text.strip());
        if (!parts.matches()) {
            return Optional.empty();
        }
        IntUnaryOperator number = group -> Integer.parseInt(parts.group(group));
        Area area = new Area(number.applyAsInt(3), number.applyAsInt(4), number.applyAsInt(1), number.applyAsInt(2));
        return Optional.of(new Placement(area, parts.group(5) != null));
    }

    public String text() {
        return area.width() + "x" + area.height() + " at " + area.x() + "," + area.y()
                + (maximised ? " maximised" : "");
    }
}
