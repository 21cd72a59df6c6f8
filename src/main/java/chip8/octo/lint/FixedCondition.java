package chip8.octo.lint;

import chip8.analysis.RowRunner;
import chip8.analysis.Successors;
import chip8.core.Instruction;
import chip8.core.Op;
import chip8.core.spec.Effect;
import chip8.core.spec.Flow;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A condition whose answer is always the same, a key that no keypad has, and a loop whose way out is never taken. */
final class FixedCondition {
    private static final int LAST_KEY = 0xF;

    /** No mask or stride that rules a value out leaves more than this. */
    private static final int MOST_VALUES = 128;

    private final Code code;
    private final Paths paths;
    private final Values values;

    FixedCondition(Paths paths, Values values) {
        this.code = paths.code;
        this.paths = paths;
        this.values = values;
    }

    Stream<Warning> warnings() {
        Map<Integer, Warning> found = new TreeMap<>();
        values.addresses()
                .filter(address ->
                        code.at(address).op() == Op.JUMP && code.at(address).nnn() < address)
                .forEach(again -> endless(again).ifPresent(loop -> found.putIfAbsent(loop.address(), loop)));
        // A condition in a macro is at fault only if it is so at every use.
        Map<Integer, List<Integer>> byStatement =
                values.addresses().filter(this::isSkip).boxed().collect(Collectors.groupingBy(code::startOf));
        for (List<Integer> uses : byStatement.values()) {
            List<Warning> faults =
                    uses.stream().flatMap(skip -> check(skip).stream()).toList();
            if (faults.size() == uses.size()) {
                found.putIfAbsent(faults.get(0).address(), faults.get(0));
            }
        }
        return found.values().stream();
    }

    private boolean isSkip(int address) {
        return code.at(address).flow() == Flow.SKIP;
    }

    private Optional<Warning> check(int skip) {
        Instruction instruction = code.at(skip);
        if (Uses.testsKey(instruction)) {
            return values.at(skip).get(instruction.x()).nextSetBit(0) <= LAST_KEY
                    ? Optional.empty()
                    : Optional.of(new Warning(
                            "no-such-key",
                            skip,
                            "keys are numbered 0 to 15, but " + values.at(skip).describe(instruction.x()),
                            "Use the number of the key on the keypad, not a character's code: W is key 5."));
        }
        List<Integer> ways = values.next(skip);
        if (ways.size() != 1) {
            return Optional.empty();
        }
        // 'begin' and 'while' skip their own jump when the condition holds.
        boolean holds = (ways.get(0) != skip + 2) == code.isOneStatement(skip, skip + 2);
        String verdict = "this condition is " + (holds ? "always" : "never") + " true: ";
        if (holds && !followsItsSource(skip)) {
            return Optional.empty();
        } else if (isBeyondAnyByte(skip)) {
            return Optional.of(new Warning(
                    "fixed-condition",
                    skip,
                    verdict + "a register holds 0 to 255, and wraps around",
                    "Test before the step, or test for the value that it wraps to, as in '== 255'."));
        }
        Facts facts = values.at(start(skip));
        return tested(skip)
                .filter(register ->
                        facts.isComputed(register) && facts.get(register).cardinality() > 1)
                .filter(register -> !isGuard(skip, register) && !isRepeat(skip))
                .mapToObj(register -> new Warning(
                        "fixed-condition",
                        skip,
                        verdict + facts.describe(register),
                        "Check the value that is tested, and the mask or the step that leads to it."))
                .findFirst();
    }

    /** A test that always holds is mostly caution. It is a mistake straight after a step, or as a test for one value. */
    private boolean followsItsSource(int skip) {
        int source = paths.lastChange(start(skip), tested(skip).findFirst().orElse(0));
        return source >= 0 && (!paths.endsOrdering(skip) || (isBeyondAnyByte(skip) && paths.reads(source) != 0));
    }

    /** A clamp that is never needed does no harm. */
    private boolean isGuard(int skip, int register) {
        int body = code.isOneStatement(skip, skip + 2) ? skip + 4 : skip + 2;
        return paths.endsOrdering(skip)
                && paths.isPlain(body)
                && Paths.has(paths.writes(body), register)
                && code.at(body).op() == Op.SET_BYTE;
    }

    /** Whether only an earlier test has taken this case away, which leaves only spare code. */
    private boolean isRepeat(int skip) {
        return !paths.endsOrdering(skip)
                && values.at(skip).get(code.at(skip).x()).cardinality() > MOST_VALUES;
    }

    private boolean isBeyondAnyByte(int skip) {
        if (!paths.endsOrdering(skip)
                || code.at(skip - 4).op() != Op.SET_BYTE
                || code.at(skip - 2).y() == Paths.FLAG) {
            return false;
        }
        BitSet limit = values.at(skip - 2).get(Paths.FLAG);
        return paths.rows.result(code.at(skip - 2), limit, RowRunner.ANY).flag().cardinality() == 1;
    }

    private int start(int skip) {
        return paths.endsOrdering(skip) ? skip - 4 : skip;
    }

    /** The registers that the condition names. */
    private IntStream tested(int skip) {
        int named = paths.endsOrdering(skip)
                ? paths.reads(skip - 4) | 1 << code.at(skip - 2).y()
                : paths.reads(skip);
        return IntStream.rangeClosed(0, Paths.FLAG).filter(register -> Paths.has(named, register));
    }

    private Optional<Warning> endless(int again) {
        int first = code.at(again).nnn();
        BitSet loop = Successors.reachable(
                List.of(again),
                at -> paths.previous(at).stream()
                        .filter(from -> from >= first && from < again)
                        .toList());
        int[] exits = loop.stream()
                .filter(at -> !paths.next(at).stream().allMatch(loop::get) && values.isReached(at))
                .toArray();
        if (!loop.get(first)
                || exits.length == 0
                || !Arrays.stream(exits)
                        .allMatch(exit -> isSkip(exit)
                                && paths.isPlain(start(exit))
                                && paths.isPlain(exit)
                                && !Uses.testsKey(code.at(exit)))
                || Arrays.stream(exits).anyMatch(exit -> comesBack(exit, loop))) {
            return Optional.empty();
        }
        int changed = loop.stream().map(paths::mayChange).reduce(0, (one, other) -> one | other);
        int exit = exits[exits.length - 1];
        boolean closed =
                Arrays.stream(exits).allMatch(at -> values.next(at).stream().allMatch(loop::get));
        boolean unchanged =
                Arrays.stream(exits).flatMap(this::tested).noneMatch(register -> Paths.has(changed, register));
        int register = tested(exit).findFirst().orElse(0);
        if (!(closed || unchanged) || isMeantToLast(loop, exit, unchanged) || (!closed && !values.isReached(again))) {
            return Optional.empty();
        }
        return Optional.of(new Warning(
                "endless-loop",
                exit,
                closed
                        ? "this loop can never end: " + values.at(start(exit)).describe(register) + " here"
                        : "once this loop repeats it can never end: nothing in it changes " + Paths.name(register),
                "Test the register that the loop changes, for a value that it reaches."));
    }

    /** Whether the way out is only a detour, such as a jump to a handler that jumps back in. */
    private boolean comesBack(int exit, BitSet loop) {
        int first = loop.nextSetBit(0);
        BitSet beyond = Successors.reachable(
                values.next(exit).stream().filter(to -> !loop.get(to)).toList(),
                at -> loop.get(at) ? List.of() : paths.next(at));
        return beyond.stream().anyMatch(at -> loop.get(at) && at != first);
    }

    /** A game's main loop or a demo, with a switch that would end it. */
    private boolean isMeantToLast(BitSet loop, int exit, boolean unchanged) {
        Facts facts = values.at(start(exit));
        boolean isSwitch = tested(exit).noneMatch(facts::isComputed);
        if (!unchanged && !isSwitch) {
            return false;
        }
        List<Instruction> work = loop.stream()
                .flatMap(paths::during)
                .distinct()
                .mapToObj(code::at)
                .toList();
        boolean onOrOff = isSwitch
                && !paths.endsOrdering(exit)
                && code.at(exit).nn() <= 1
                && facts.get(code.at(exit).x()).length() <= 2;
        return (unchanged && work.stream().anyMatch(step -> Uses.testsKey(step) || step.op() == Op.AWAIT_KEY))
                || (onOrOff && work.stream().anyMatch(step -> step.changes(Effect.SCREEN)));
    }
}
