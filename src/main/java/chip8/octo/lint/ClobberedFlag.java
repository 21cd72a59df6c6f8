package chip8.octo.lint;

import chip8.analysis.Successors;
import chip8.core.spec.Flow;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A read of vF after {@code <}, {@code >}, {@code <=} or {@code >=}, which Octo works out in vF. */
final class ClobberedFlag {
    private static final int FLAG = 0xF;

    /** A comparison is a load of vF, a subtraction and a skip. */
    private static final int TO_SKIP = 4;

    private final Code code;
    private final Routines routines;
    private final IntPredicate writesFlag;

    ClobberedFlag(Code code, Routines routines) {
        this.code = code;
        this.routines = routines;
        writesFlag = routines.mayRun(instruction -> Uses.writes(instruction, FLAG));
    }

    Stream<Warning> warnings() {
        return code.addresses()
                .filter(code::isComparison)
                .boxed()
                .flatMap(comparison -> reads(comparison)
                        .limit(1)
                        .mapToObj(read -> new Warning(
                                "clobbered-vf",
                                comparison,
                                "this comparison overwrites vF before " + code.line(read) + " reads it",
                                "Test vF first, or copy it to another register: <, >, <= and >= all work in vF.")));
    }

    private IntStream reads(int comparison) {
        if (code.at(comparison + 2).y() == FLAG) {
            return IntStream.of(comparison + 2);
        }
        return Successors.reachable(routines.next(comparison + TO_SKIP), address -> steps(address, comparison)).stream()
                .filter(address -> code.isFixed(address) && readsFlag(address));
    }

    private boolean readsFlag(int address) {
        return routines.isCall(address)
                ? Uses.reads(code.at(code.at(address).nnn()), FLAG)
                : Uses.reads(code.at(address), FLAG);
    }

    private List<Integer> steps(int address, int comparison) {
        if (writesFlag.test(address)) {
            return List.of();
        } else if (code.at(address).flow() == Flow.RETURN) {
            return routines.callsAround(comparison).stream()
                    .map(code.rom()::after)
                    .toList();
        }
        return routines.next(address);
    }
}
