package chip8.jit;

import static java.util.Objects.requireNonNull;

import chip8.core.Draft;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.IntPredicate;

/** Hot instructions that are compiled together. */
final class Region {
    /** HotSpot neither compiles nor inlines beyond 8,000 bytes of bytecode. */
    private static final int MAX_WEIGHT = 6500;

    /** So many instructions of a branch that was seldom taken come along, as leaving the region costs more. */
    private static final int COLD_REACH = 3;

    private record Candidate(int address, int coldReach) {}

    private final Map<Integer, Node> nodes = new HashMap<>();
    private final NavigableSet<Integer> entries = new TreeSet<>();

    /** Grows from an address, through the warm instructions that are in no other region. */
    Region(Draft machine, int start, Heat heat, IntPredicate isFree, IntPredicate isSteady) {
        entries.add(start);
        Deque<Candidate> pending = new ArrayDeque<>(List.of(new Candidate(start, COLD_REACH)));
        int weight = 0;
        while (!pending.isEmpty()) {
            Candidate candidate = pending.remove();
            int address = candidate.address();
            if (contains(address) || (address != start && !isFree.test(address))) {
                continue;
            }
            int coldReach = heat.isWarm(address) ? COLD_REACH : candidate.coldReach() - 1;
            if (coldReach < 0) {
                continue;
            }
            Node node = new Node(machine, address, heat, isSteady);
            weight += node.weight();
            if (weight > MAX_WEIGHT && address != start) {
                break;
            }
            nodes.put(address, node);
            entries.addAll(node.landings());
            node.successors.forEach(target -> pending.add(new Candidate(target, coldReach)));
            node.landings().forEach(target -> pending.add(new Candidate(target, coldReach)));
        }
        entries.retainAll(nodes.keySet());
    }

    boolean contains(int address) {
        return nodes.containsKey(address);
    }

    Node node(int address) {
        return requireNonNull(nodes.get(address));
    }

    Collection<Node> nodes() {
        return nodes.values();
    }

    /** Where the region can be entered. */
    NavigableSet<Integer> entries() {
        return entries;
    }
}
