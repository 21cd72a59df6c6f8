package chip8.octo.lint;

import chip8.analysis.RowRunner;
import chip8.core.Instruction;
import chip8.core.Op;
import chip8.core.Platform;
import chip8.core.Quirk;
import chip8.core.spec.Effect;
import chip8.core.spec.Flow;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What each register, I and the plane mask can hold before each instruction. The sets may be too large, but not too
 * small: memory holds anything, and so does every register after code that cannot be read.
 */
final class Values {
    /** After this many steps the analysis gives up, and knows nothing. */
    private static final int MAX_STEPS = 400_000;

    /** How often the facts at a loop's start may grow before counters are widened. */
    private static final int PATIENCE = 70;

    private static final int KEYS = 16;

    private final Paths paths;
    private final Code code;
    private final Map<Integer, Facts> before = new HashMap<>();
    private final Map<Integer, Facts> returned = new HashMap<>();
    private final int[] growths = new int[Paths.END];
    private final BitSet pending = new BitSet();
    private int steps;
    private boolean labelsEntered;

    Values(Paths paths) {
        this.paths = paths;
        code = paths.code;
        // Nobody relies on the first value of vF.
        enter(Platform.PROGRAM_START, Facts.POWER_ON.with(Paths.FLAG, RowRunner.ANY, false));
        settle();
        // Where the run went is possible, whatever was worked out.
        paths.addresses().filter(paths.evidence.executed()).forEach(address -> {
            if (!isReached(address)) {
                paths.previous(address).stream().filter(this::isReached).forEach(from -> enter(from, Facts.UNKNOWN));
                enter(address, Facts.UNKNOWN);
                settle();
            }
        });
        if (steps >= MAX_STEPS) {
            before.clear();
        }
    }

    boolean isReached(int address) {
        return before.containsKey(address);
    }

    Facts at(int address) {
        return before.getOrDefault(address, Facts.UNKNOWN);
    }

    /** The instructions that can run, and will run as they are written. */
    IntStream addresses() {
        return paths.addresses().filter(address -> isReached(address) && paths.isPlain(address));
    }

    /** The next steps within a routine that the values allow. */
    List<Integer> next(int address) {
        List<Integer> next = paths.next(address);
        if (paths.isOpaque(address) || code.at(address).flow() != Flow.SKIP) {
            return next;
        }
        return next.stream()
                .filter(to -> afterSkip(address, at(address), to.equals(next.get(1))) != null)
                .toList();
    }

    /** The labels that I can point straight at. */
    IntStream labelsAt(int address) {
        return at(address).get(Paths.INDEX).stream()
                .filter(pointer -> pointer != Facts.ELSEWHERE)
                .map(code::pointsAt)
                .filter(code.labels()::containsKey)
                .distinct();
    }

    private void settle() {
        int address = 0;
        while (!pending.isEmpty() && steps++ < MAX_STEPS) {
            int ahead = pending.nextSetBit(address);
            address = ahead < 0 ? pending.nextSetBit(0) : ahead;
            pending.clear(address);
            step(address, at(address));
        }
    }

    private void enter(int address, Facts facts) {
        Facts known = before.get(address);
        Facts grown = known == null ? facts : known.grownBy(facts, growths[address] > PATIENCE && isLoopStart(address));
        if (grown != null) {
            before.put(address, grown);
            growths[address]++;
            pending.set(address);
        }
    }

    private boolean isLoopStart(int address) {
        return paths.previous(address).stream().anyMatch(from -> from >= address);
    }

    private void step(int address, Facts facts) {
        Instruction instruction = code.at(address);
        List<Integer> next = paths.next(address);
        if (paths.isOpaque(address) || paths.isWild(address)) {
            next.forEach(to -> enter(to, Facts.UNKNOWN));
            leave(address, Facts.UNKNOWN);
            if (paths.isWild(address) && !labelsEntered) {
                labelsEntered = true;
                code.labels().keySet().stream().filter(code::isFixed).forEach(label -> enter(label, Facts.UNKNOWN));
            }
        } else if (paths.isCall(address)) {
            enter(instruction.nnn(), facts);
            resume(address);
        } else if (paths.isReturn(address)) {
            leave(address, facts);
        } else if (instruction.flow() == Flow.SKIP) {
            for (int way = 0; way < next.size(); way++) {
                Facts narrowed = afterSkip(address, facts, way == 1);
                if (narrowed != null) {
                    enter(next.get(way), narrowed);
                }
            }
        } else {
            Facts after = after(address, facts);
            next.forEach(to -> enter(to, after));
        }
    }

    private void leave(int exit, Facts facts) {
        for (int entry : paths.owners(exit)) {
            Facts known = returned.get(entry);
            Facts grown = known == null ? facts : known.grownBy(facts, false);
            steps++;
            if (grown != null) {
                returned.put(entry, grown);
                paths.callsOf(entry).stream().filter(this::isReached).forEach(this::resume);
            }
        }
    }

    /** What a routine leaves alone stays as its caller had it. */
    private void resume(int call) {
        Facts result = returned.get(code.at(call).nnn());
        steps++;
        if (result != null) {
            enter(call + 2, at(call).taking(paths.mayChange(call), result));
        }
    }

    /** Null if the skip cannot go this way. */
    private @Nullable Facts afterSkip(int address, Facts facts, boolean skipping) {
        Instruction skip = code.at(address);
        if (!paths.isPlain(address) || Uses.testsKey(skip)) {
            return facts;
        }
        RowRunner.Operands kept = paths.rows.narrow(skip, facts.get(skip.x()), facts.get(skip.y()), skipping);
        if (kept.x().isEmpty()) {
            return null;
        }
        Facts narrowed = facts.narrowed(skip.y(), kept.y()).narrowed(skip.x(), kept.x());
        int left = paths.endsOrdering(address) ? code.at(address - 2).y() : Paths.FLAG;
        if (left == Paths.FLAG || paths.straightBefore(address) < 0) {
            return narrowed;
        }
        BitSet lefts = paths.rows
                .narrow(code.at(address - 2), skip, at(address - 2).get(Paths.FLAG), facts.get(left), skipping)
                .y();
        return lefts.isEmpty() ? null : narrowed.narrowed(left, lefts);
    }

    private Facts after(int address, Facts facts) {
        Instruction instruction = code.at(address);
        Facts unknown = facts.taking(paths.mayChange(address), Facts.UNKNOWN);
        if (!paths.isPlain(address)) {
            return unknown;
        } else if (RowRunner.isArithmetic(instruction)) {
            return afterArithmetic(address, facts);
        }
        // These take their values from outside the registers.
        return switch (instruction.op()) {
            case DRAW -> facts.with(Paths.FLAG, RowRunner.below(2), true);
            case AWAIT_KEY -> facts.with(instruction.x(), RowRunner.below(KEYS), true);
            case POINT, POINT_LONG -> facts.with(Paths.INDEX, RowRunner.only(address), false);
            case SELECT_PLANES -> facts.with(Paths.PLANES, RowRunner.only(instruction.x() & 3), false);
            default -> unknown;
        };
    }

    private Facts afterArithmetic(int address, Facts facts) {
        Instruction instruction = code.at(address);
        int x = instruction.x();
        BitSet xs = Paths.has(paths.reads(address), x) ? facts.get(x) : RowRunner.only(0);
        RowRunner.Result result = paths.rows.result(instruction, xs, facts.get(instruction.y()));
        boolean computed =
                instruction.op() == Op.COPY ? facts.isComputed(instruction.y()) : instruction.op() != Op.SET_BYTE;
        Facts after = facts.with(x, result.x(), computed);
        if (!instruction.changes(Effect.VF)) {
            return after;
        }
        boolean always = !instruction.op().row().quirks().contains(Quirk.VF_RESET);
        return after.with(Paths.FLAG, always ? result.flag() : Facts.union(after.get(Paths.FLAG), result.flag()), true);
    }
}
