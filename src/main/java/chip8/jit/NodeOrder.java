package chip8.jit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** An order of a region's instructions in which only loops go back. The budget is tested there and nowhere else. */
final class NodeOrder {
    private final Region region;
    private final Set<Integer> visited = new HashSet<>();
    private final Deque<Integer> order = new ArrayDeque<>();
    private final Map<Integer, Integer> distancesFromEnd = new HashMap<>();
    private final Map<Integer, Integer> longestPaths = new HashMap<>();

    NodeOrder(Region region) {
        this.region = region;
        region.entries().forEach(this::place);
    }

    /** Depth first: an instruction goes before all that it leads to, except those that led to it. */
    private void place(int address) {
        if (!region.contains(address) || !visited.add(address)) {
            return;
        }
        int longest = 0;
        for (int target : region.node(address).successors.descendingSet()) {
            place(target);
            longest = Math.max(longest, longestPaths.getOrDefault(target, 0));
        }
        longestPaths.put(address, 1 + longest);
        distancesFromEnd.put(address, order.size());
        order.push(address);
    }

    Iterable<Integer> order() {
        return order;
    }

    boolean goesBack(int from, int to) {
        return requireNonNull(distancesFromEnd.get(to)) >= requireNonNull(distancesFromEnd.get(from));
    }

    /** The most instructions that can run from here without going back. */
    int longestPath(int address) {
        return requireNonNull(longestPaths.get(address));
    }
}
