package chip8.core.text;

import java.util.List;
import java.util.StringJoiner;

/** Looks up what a user typed among named things. */
public final class Names {
    private Names() {}

    /** The candidate whose {@code toString} is the name; the exception's message lists them all. */
    public static <T> T choose(String kind, String name, List<T> candidates) {
        StringJoiner known = new StringJoiner(", ");
        for (T candidate : candidates) {
            if (candidate.toString().equalsIgnoreCase(name.strip())) {
                return candidate;
            }
            known.add(candidate.toString());
        }
        throw new IllegalArgumentException("'" + name + "' is not a known " + kind + "; use one of " + known);
    }
}
