package chip8.octo;

import chip8.core.Op;
import chip8.core.spec.Feature;
import chip8.core.text.Hex;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Warns of what goes past 0xFFF. Octo builds these without a word, so they cannot be errors. */
final class Reach {
    static final int LAST = 0xFFF;

    private final List<Diagnostic> warnings;
    private final Set<Integer> places = new HashSet<>();
    private boolean needsXoChip;

    Reach(List<Diagnostic> warnings) {
        this.warnings = warnings;
    }

    void noteUseOf(Op op) {
        needsXoChip |= op.row().feature() == Feature.XO;
    }

    /** For a jump or a call, which has 12 bits for its target. */
    void checkTarget(Token keyword, int target) {
        if (target > LAST && warnings.size() < Mistakes.MAX_SHOWN && places.add(keyword.start())) {
            warn(
                    keyword,
                    "this " + keyword + " needs to reach " + Hex.address(target) + ", but jumps and calls end at "
                            + Hex.address(LAST) + ", so it goes to " + Hex.address(target & LAST)
                            + "; put code first and data after it");
        }
    }

    /** For the first statement that lies past the end of 4 KB. */
    void outgrown(Token statement, int size) {
        if (!needsXoChip) {
            warn(
                    statement,
                    String.format(
                            Locale.ROOT,
                            "here the program outgrows the 3,584 bytes that fit in 4 KB (it has %,d), so it becomes XO-CHIP,"
                                    + " which by default runs at another speed",
                            size));
        }
    }

    private void warn(Token token, String message) {
        warnings.add(Diagnostic.at(token, Diagnostic.Severity.WARNING, message));
    }
}
