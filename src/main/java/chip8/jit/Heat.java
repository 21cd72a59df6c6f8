package chip8.jit;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** What the interpreter has seen of a program: how often each instruction ran, and where returns and jump tables led. */
final class Heat {
    private static final int WARM_PART = 500;
    private static final int MAX_BACK_OFF = 12;

    /** Any others are found by leaving the region. */
    private static final int MAX_TARGETS = 32;

    private final int hot;
    private final int[] counts;
    private final int[] discardsByPage;
    private final Map<Integer, Set<Integer>> targets = new HashMap<>();

    Heat(int addresses, int hot) {
        this.hot = hot;
        counts = new int[addresses];
        discardsByPage = new int[addresses >> 8];
    }

    /** Counts a run, and says whether the instruction is now hot. Where code was discarded, that takes twice as long each time. */
    boolean raise(int address) {
        return address < counts.length
                && ++counts[address] >= hot << Math.min(MAX_BACK_OFF, discardsByPage[address >> 8]);
    }

    boolean isWarm(int address) {
        return counts[address] > hot / WARM_PART;
    }

    void reset(int address) {
        counts[address] = 0;
    }

    void noteDiscard(int address) {
        discardsByPage[address >> 8]++;
    }

    void noteTarget(int from, int to) {
        Set<Integer> seen = targets.computeIfAbsent(from, unused -> new HashSet<>());
        if (seen.size() < MAX_TARGETS) {
            seen.add(to);
        }
    }

    Set<Integer> targets(int from) {
        return targets.getOrDefault(from, Set.of());
    }
}
