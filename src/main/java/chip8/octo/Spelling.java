package chip8.octo;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Finds the name that was probably meant. */
public final class Spelling {
    private static final int LONGEST = 64;
    private static final int MAX_NAMES = 20_000;
    private static final Pattern HINT = Pattern.compile("did you mean '(.+)'\\?$");

    private Spelling() {}

    /** What an error's message proposes in place of the word that it is about. */
    public static Optional<String> proposedIn(String message) {
        return HINT.matcher(message).results().map(hint -> hint.group(1)).findFirst();
    }

    /** {@code "; did you mean 'x'?"}, or nothing if no name is close. */
    public static String hint(String typed, Collection<String> names) {
        String best = nearest(typed, names);
        return best.isEmpty() ? "" : "; did you mean '" + best + "'?";
    }

    /** Empty if no name is close, or if there are too many to search at once. */
    static String nearest(String typed, Collection<String> names) {
        if (names.size() > MAX_NAMES) {
            return "";
        }
        int allowed =
                typed.length() > LONGEST ? -1 : Math.min(3, (typed.length() + 1) / 4 + (typed.length() == 2 ? 1 : 0));
        String best = "";
        for (String name : new TreeSet<>(names)) {
            if (!name.equals(typed) && Math.abs(name.length() - typed.length()) <= allowed) {
                int distance = distance(typed.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
                if (distance <= allowed) {
                    best = name;
                    allowed = distance - 1;
                }
            }
        }
        return best;
    }

    /** Insertions, deletions, replacements and swaps of neighbours count one each. */
    private static int distance(String from, String to) {
        int[][] cost = new int[from.length() + 1][to.length() + 1];
        for (int a = 0; a <= from.length(); a++) {
            for (int b = 0; b <= to.length(); b++) {
                if (a == 0 || b == 0) {
                    cost[a][b] = a + b;
                    continue;
                }
                int replace = cost[a - 1][b - 1] + (from.charAt(a - 1) == to.charAt(b - 1) ? 0 : 1);
                cost[a][b] = Math.min(replace, 1 + Math.min(cost[a - 1][b], cost[a][b - 1]));
                if (a > 1
                        && b > 1
                        && from.charAt(a - 1) == to.charAt(b - 2)
                        && from.charAt(a - 2) == to.charAt(b - 1)) {
                    cost[a][b] = Math.min(cost[a][b], cost[a - 2][b - 2] + 1);
                }
            }
        }
        return cost[from.length()][to.length()];
    }
}
