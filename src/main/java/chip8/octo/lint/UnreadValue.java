package chip8.octo.lint;

import chip8.analysis.RowRunner;
import chip8.core.Instruction;
import chip8.core.Op;
import chip8.core.spec.Flow;
import chip8.octo.Statement;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A value that is overwritten before anything reads it. Clearing a register, and a macro's spare work, are idioms. */
final class UnreadValue {
    /** How many instructions on the overwriting is looked for. */
    private static final int NEAR = 6;

    private final Code code;
    private final Paths paths;
    private final Values values;
    private final Liveness liveness;

    /** Instructions whose overwriting another warning explains. */
    private final Set<Integer> blamed;

    UnreadValue(Paths paths, Values values, Liveness liveness, Set<Integer> blamed) {
        this.blamed = blamed;
        this.code = paths.code;
        this.paths = paths;
        this.values = values;
        this.liveness = liveness;
    }

    Stream<Warning> warnings() {
        return values.addresses().filter(this::isWasted).boxed().flatMap(write -> check(write).stream());
    }

    private boolean isWasted(int address) {
        Instruction instruction = code.at(address);
        return (RowRunner.isArithmetic(instruction) || code.pointsAt(address) >= 0)
                && (paths.writes(address) & liveness.after(address)) == 0
                && !(instruction.op() == Op.SET_BYTE && instruction.nn() == 0)
                && !(instruction.op() == Op.COPY && instruction.x() == instruction.y())
                && !Paths.has(paths.reads(address), instruction.x())
                && isWrittenOut(address);
    }

    /** Whether it is a statement of its own, outside any macro. */
    private boolean isWrittenOut(int address) {
        Statement statement = code.assembly().statementAt(address);
        return statement != null
                && statement.macroUse() == null
                && !code.isOneStatement(address, address - 2)
                && !code.isOneStatement(address, code.rom().after(address));
    }

    private Optional<Warning> check(int write) {
        int slot = code.pointsAt(write) >= 0 ? Paths.INDEX : code.at(write).x();
        int at = code.rom().after(write);
        for (int distance = 0;
                distance < NEAR && paths.isPlain(at) && !paths.next(at).isEmpty();
                distance++) {
            if (Paths.has(liveness.destroys(at), slot)) {
                return isMistake(write, at, slot) ? Optional.of(warning(write, at, slot)) : Optional.empty();
            } else if (code.at(at).flow() == Flow.JUMP || paths.isCall(at)) {
                break;
            }
            at = code.rom().after(at);
        }
        return Optional.empty();
    }

    /** Setting the same value twice loses nothing, nor does a first value before a loop, or one that nobody wants. */
    private boolean isMistake(int write, int overwrite, int slot) {
        boolean same = paths.during(overwrite)
                .anyMatch(at -> code.at(at).equals(code.at(write)) && code.pointsAt(at) == code.pointsAt(write));
        boolean startsLoop = paths.previous(overwrite).stream().anyMatch(from -> from > overwrite);
        // Copies that shuffle registers for a routine leave spare ones behind.
        boolean shuffle = code.at(write).op() == Op.COPY && code.at(overwrite).op() == Op.COPY && overwrite > write + 2;
        return !same
                && !shuffle
                && !startsLoop
                && paths.during(overwrite).noneMatch(blamed::contains)
                && !(slot == Paths.INDEX && paths.isCall(overwrite))
                && (Paths.has(liveness.after(overwrite), slot)
                        || code.at(overwrite).op() == Op.READ_DELAY);
    }

    private Warning warning(int write, int overwrite, int slot) {
        return new Warning(
                "unread-value",
                write,
                "nothing reads this value of " + Paths.name(slot) + " before " + code.line(overwrite)
                        + " overwrites it",
                "Check which register each line means, and which way round it assigns; or remove this one.");
    }
}
