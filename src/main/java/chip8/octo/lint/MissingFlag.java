package chip8.octo.lint;

import chip8.analysis.RowRunner;
import chip8.analysis.Successors;
import chip8.core.Instruction;
import chip8.core.Op;
import chip8.core.spec.Effect;
import chip8.core.spec.Flow;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/** A test of vF that expects a flag from an instruction that sets none, such as the addition of a constant. */
final class MissingFlag {
    /** A flag that is older than so many instructions is not the one that a test straight after an addition means. */
    private static final int NEAR = 8;

    private final Code code;
    private final Paths paths;
    private final Values values;

    MissingFlag(Paths paths, Values values) {
        this.code = paths.code;
        this.paths = paths;
        this.values = values;
    }

    Stream<Warning> warnings() {
        return values.addresses()
                .filter(read -> readsFlag(read) && followsFlaglessSum(read) && !hasFlag(read))
                .mapToObj(
                        read -> new Warning(
                                "no-flag",
                                read,
                                "this reads vF as a flag, but the instruction on " + code.line(read - 2) + " sets none",
                                "Only sprites, shifts, and adding or subtracting a register set vF: put the constant in a register first."));
    }

    private boolean readsFlag(int address) {
        Instruction instruction = code.at(address);
        return Uses.reads(instruction, Paths.FLAG)
                && !code.isOneStatement(address, address - 2)
                && (instruction.flow() == Flow.SKIP
                        ? !Uses.testsKey(instruction)
                        : RowRunner.isArithmetic(instruction));
    }

    private boolean followsFlaglessSum(int read) {
        int before = paths.straightBefore(read);
        return before >= 0
                && !Paths.has(paths.writes(before) | paths.reads(before), Paths.FLAG)
                && (code.at(before).op() == Op.ADD_TO_I
                        || (RowRunner.isArithmetic(code.at(before))
                                && Paths.has(
                                        paths.reads(before), code.at(before).x())));
    }

    /** Whether a path leads here from a use of vF as a variable, or from a recent flag that nothing has tested. */
    private boolean hasFlag(int read) {
        BitSet holding = Successors.reachable(earlier(read), at -> setsFlag(at) ? List.of() : earlier(at));
        if (holding.stream()
                .anyMatch(at -> setsFlag(at)
                        && paths.during(at).anyMatch(this::assignsFlag)
                        && (!paths.isCall(at) || read - at == 4))) {
            return true;
        }
        List<Integer> front = earlier(read);
        for (int distance = 0; distance < NEAR; distance++) {
            if (front.stream().anyMatch(at -> setsFlag(at) && !paths.endsOrdering(at + 2))) {
                return true;
            }
            front = front.stream()
                    .filter(at -> !setsFlag(at) && !readsFlag(at))
                    .flatMap(at -> earlier(at).stream().filter(from -> from < at || paths.isCall(from)))
                    .distinct()
                    .toList();
        }
        return false;
    }

    private List<Integer> earlier(int address) {
        return Stream.concat(Stream.of(address), paths.callsOf(address).stream())
                .flatMap(at -> paths.previous(at).stream())
                .toList();
    }

    private boolean setsFlag(int address) {
        return Paths.has(
                paths.isCall(address) || paths.isOpaque(address) ? paths.mayChange(address) : paths.writes(address),
                Paths.FLAG);
    }

    private boolean assignsFlag(int address) {
        return paths.isOpaque(address)
                || (setsFlag(address) && !code.at(address).changes(Effect.VF) && !code.isComparison(address));
    }
}
