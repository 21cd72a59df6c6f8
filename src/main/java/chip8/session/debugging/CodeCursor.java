package chip8.session.debugging;

import java.util.List;

/** The line of code that is selected, and the one that should come into view. */
public final class CodeCursor {
    private List<Integer> addresses = List.of();
    private int toReveal = -1;

    /** Those of the selected line. */
    public List<Integer> addresses() {
        return addresses;
    }

    public void select(List<Integer> line) {
        addresses = List.copyOf(line);
    }

    /** An address that the code panel should scroll to, or -1. */
    public int toReveal() {
        return toReveal;
    }

    public void reveal(int address) {
        toReveal = address;
    }

    /** The code panel has scrolled. */
    public void revealed() {
        toReveal = -1;
    }

    public void show(int address) {
        select(List.of(address));
        reveal(address);
    }
}
