package chip8.jit;

import static java.util.Objects.requireNonNull;

import chip8.analysis.Successors;
import chip8.core.Draft;
import chip8.core.Op;
import chip8.core.Row;
import chip8.core.spec.Flow;
import chip8.core.spec.Span;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Hot instructions that are compiled together, and the paths between them. */
final class Region {
    /** An instruction that the program rewrites, which is fetched and decoded each time. */
    static final int REWRITTEN = -1;

    /** HotSpot stops inlining at 8,000 bytes of bytecode; weights are rough shares of that. */
    private static final int MAX_WEIGHT = 7000;

    private static final int PLAIN_WEIGHT = 80;
    private static final int WEIGHT_WITH_MEMORY = 200;
    private static final int WEIGHT_OF_SPRITE = 330;

    final NavigableMap<Integer, Integer> words = new TreeMap<>();

    /** Where the region can be entered: anywhere that a jump, a return or another region may lead. */
    final NavigableSet<Integer> entries = new TreeSet<>();

    private final Draft machine;
    private final Map<Integer, Integer> longestPaths = new HashMap<>();

    /** Grows from an address, through those that are wanted. */
    Region(Draft machine, int start, IntPredicate wanted, IntPredicate rewritten) {
        this.machine = machine;
        entries.add(start);
        Deque<Integer> pending = new ArrayDeque<>(List.of(start));
        for (int weight = 0; !pending.isEmpty() && weight < MAX_WEIGHT; ) {
            int address = pending.remove();
            if (!words.containsKey(address) && (address == start || wanted.test(address))) {
                words.put(address, rewritten.test(address) ? REWRITTEN : machine.ram.word(address));
                weight += weight(op(address));
                pending.addAll(successors(address));
                if (flow(address) == Flow.CALL) {
                    pending.add(next(address));
                    entries.add(next(address));
                }
            }
        }
        for (int address : words.descendingKeySet()) {
            int longest = 0;
            for (int target : successors(address)) {
                longest = Math.max(longest, target > address ? longestPaths.getOrDefault(target, 0) : 0);
                if (target <= address || flow(address) == Flow.CALL || flow(address) == Flow.JUMP) {
                    entries.add(target);
                }
            }
            longestPaths.put(address, 1 + longest);
        }
        entries.retainAll(words.keySet());
    }

    private static int weight(@Nullable Op op) {
        if (op == null) {
            return WEIGHT_WITH_MEMORY;
        }
        Row row = op.row();
        if (row.memoryRead() == Span.SPRITE) {
            return WEIGHT_OF_SPRITE;
        }
        return row.memoryRead() == Span.NONE && row.memoryWritten() == Span.NONE ? PLAIN_WEIGHT : WEIGHT_WITH_MEMORY;
    }

    private Flow flow(int address) {
        Op op = op(address);
        return op == null ? Flow.NEXT : op.row().flow();
    }

    int word(int address) {
        return requireNonNull(words.get(address));
    }

    /** Null for a rewritten instruction. */
    @Nullable
    Op op(int address) {
        return word(address) == REWRITTEN ? null : machine.decode(word(address));
    }

    int next(int address) {
        return machine.ram.wrap(address + 2);
    }

    /** Where PC is likely to be afterwards. These are only guesses: the compiled code compares them with the real PC. */
    List<Integer> successors(int address) {
        if (word(address) == REWRITTEN) {
            return List.of(next(address));
        }
        return Successors.of(address, at -> machine.cpu.decode(machine.ram.word(at))).stream()
                .map(machine.ram::wrap)
                .toList();
    }

    /** The most instructions that can run from here before the budget is looked at again, which is on every way back. */
    int longestPath(int address) {
        return requireNonNull(longestPaths.get(address));
    }
}
