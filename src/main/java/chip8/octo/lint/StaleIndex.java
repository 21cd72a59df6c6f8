package chip8.octo.lint;

import chip8.analysis.Successors;
import chip8.core.Instruction;
import chip8.core.Op;
import chip8.core.spec.Flow;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A use of i after a call that pointed it elsewhere for its own ends. A routine that hands back an i is an idiom. */
final class StaleIndex {
    private final Code code;
    private final Routines routines;
    private final IntPredicate setsIndex;
    private final IntPredicate followsIndex;
    private final Map<Integer, Boolean> spoilers = new HashMap<>();

    StaleIndex(Code code, Routines routines) {
        this.code = code;
        this.routines = routines;
        setsIndex = routines.mayRun(Uses::setsIndex);
        followsIndex = routines.mayRun(Uses::followsIndex);
    }

    Stream<Warning> warnings() {
        return code.addresses()
                .filter(address -> Uses.setsIndex(code.at(address)))
                .boxed()
                .flatMap(pointer -> holding(pointer).stream()
                        .filter(this::isSpoilingCall)
                        .boxed()
                        .flatMap(call -> staleUses(pointer, call)));
    }

    /** Where i still is what this instruction left in it. */
    private BitSet holding(int from) {
        return Successors.reachable(routines.next(from), at -> setsIndex.test(at) ? List.of() : routines.next(at));
    }

    private Stream<Warning> staleUses(int pointer, int call) {
        BitSet callee = routines.reach(code.at(call).nnn());
        if (callee.stream().anyMatch(at -> isSamePointer(at, pointer))) {
            return Stream.of();
        }
        // An i that has served already is only wanted straight after the call, or for the same sprite.
        List<Instruction> earlier = uses(holding(pointer)).mapToObj(code::at).toList();
        BitSet stale = Successors.reachable(
                routines.next(call), at -> setsIndex.test(at) && !isSpoilingCall(at) ? List.of() : routines.next(at));
        return uses(stale)
                .filter(use -> isNearest(pointer, call, use) && !isBypassed(pointer, use))
                .filter(use -> earlier.isEmpty()
                        || use == code.rom().after(call)
                        || (code.at(use).op() == Op.DRAW && earlier.contains(code.at(use))))
                .limit(1)
                .mapToObj(use -> new Warning(
                        "stale-i",
                        use,
                        "i was set on " + code.line(pointer) + ", but the call of "
                                + code.name(code.at(call).nnn()) + " on " + code.line(call)
                                + " has pointed it elsewhere",
                        "Set i again after the call."));
    }

    private boolean isSpoilingCall(int address) {
        return routines.isCall(address) && spoils(code.at(address).nnn());
    }

    /** Whether a reader who looks up from the call and the use comes to this {@code i :=} before any other. */
    private boolean isNearest(int pointer, int call, int use) {
        return pointer < Math.min(call, use)
                && IntStream.range(pointer + 1, Math.max(call, use))
                        .noneMatch(at -> code.isFixed(at) && Uses.setsIndex(code.at(at)));
    }

    /** Whether an earlier jump passes over the {@code i :=}, which then is not what the use relies on. */
    private boolean isBypassed(int pointer, int use) {
        return code.addressesOf(Op.JUMP)
                .anyMatch(jump -> jump < pointer
                        && code.at(jump).nnn() > pointer
                        && code.at(jump).nnn() <= use);
    }

    private boolean isSamePointer(int one, int other) {
        return code.at(one).equals(code.at(other)) && code.pointsAt(one) == code.pointsAt(other);
    }

    private IntStream uses(BitSet addresses) {
        return addresses.stream().filter(at -> code.isFixed(at) && Uses.followsIndex(code.at(at)));
    }

    /** Whether a routine sets i, and always makes use of it before it returns. */
    private boolean spoils(int entry) {
        return spoilers.computeIfAbsent(entry, unused -> {
            BitSet reach = routines.reach(entry);
            int[] pointers =
                    reach.stream().filter(at -> Uses.setsIndex(code.at(at))).toArray();
            return reach.stream().allMatch(code::isFixed)
                    && pointers.length > 0
                    && Arrays.stream(pointers).noneMatch(pointer -> isHandedBack(pointer, entry));
        });
    }

    private boolean isHandedBack(int pointer, int entry) {
        BitSet reach = routines.reach(entry);
        BitSet unused = Successors.reachable(routines.next(pointer), at -> {
            if (code.at(at).flow() == Flow.RETURN) {
                return routines.callsAround(at).stream()
                        .filter(reach::get)
                        .map(code.rom()::after)
                        .toList();
            }
            return setsIndex.test(at) || followsIndex.test(at) ? List.of() : routines.next(at);
        });
        return unused.stream()
                .anyMatch(at -> code.at(at).flow() == Flow.RETURN
                        && routines.body(entry).get(at));
    }
}
