package chip8.octo.lint;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;

/** Searches along the steps of a program. */
final class Paths {
    private Paths() {}

    /** The starts and every address that the steps lead to from them. */
    static BitSet from(List<Integer> starts, IntFunction<List<Integer>> steps) {
        BitSet seen = new BitSet();
        Deque<Integer> pending = new ArrayDeque<>(starts);
        while (!pending.isEmpty()) {
            int address = pending.pop();
            if (!seen.get(address)) {
                seen.set(address);
                steps.apply(address).forEach(pending::push);
            }
        }
        return seen;
    }
}
