package chip8.rom.detect;

import chip8.analysis.ControlFlow;
import chip8.core.Instruction;
import chip8.core.Op;
import chip8.core.Platform;
import chip8.core.Platforms;
import chip8.core.spec.Flow;
import chip8.rom.Choices;
import chip8.rom.Program;
import chip8.rom.ReasonedChoices;
import java.util.HashSet;
import java.util.Set;

/** Finds programs made for the ETI-660, which loads them at 0x600: their addresses make sense only there. */
public final class StartEvidence {
    private static final int ETI_START = 0x600;

    private StartEvidence() {}

    /** The start address, where none is given and the usual one is wrong. */
    public static ReasonedChoices of(Program program, Choices given) {
        if (given.start() != null
                || program.assembly() != null
                || ETI_START + program.size() > Platforms.plain().memorySize()) {
            return ReasonedChoices.NONE;
        }
        return isMadeForEti(program)
                ? ReasonedChoices.of(Choices.NONE.withStart(ETI_START), "detected: its jumps and calls fit only there")
                : ReasonedChoices.NONE;
    }

    private static boolean isMadeForEti(Program program) {
        Fit there = Fit.at(program, ETI_START);
        if (there.inside() == 0) {
            return false;
        }
        Fit usual = Fit.at(program, Platform.PROGRAM_START);
        if (usual.inside() == 0) {
            return true;
        }
        // A long program's jumps land inside it at either address, but at the wrong one they lead into data.
        return !usual.mostlyBelowEti()
                && there.inside() > there.astray()
                && there.astray() <= usual.astray()
                && there.score() > usual.score();
    }

    /**
     * How well the reachable code hangs together when it is loaded at an address.
     *
     * @param inside the places in the ROM that it jumps to or calls
     * @param astray the places outside that it jumps to or calls, and the words that are no instruction
     * @param mostlyBelowEti whether most of the places inside lie below 0x600
     */
    private record Fit(int inside, int astray, boolean mostlyBelowEti) {
        static Fit at(Program program, int start) {
            ControlFlow code = ControlFlow.onAnyPlatform(program.rom(), start, start);
            Set<Integer> targets = new HashSet<>();
            int undefined = 0;
            for (Instruction instruction : code.instructions().values()) {
                if (instruction.flow() == Flow.JUMP || instruction.flow() == Flow.CALL) {
                    targets.add(instruction.nnn());
                } else if (instruction.op() == Op.UNDEFINED) {
                    undefined++;
                }
            }
            int inside = (int)
                    targets.stream().filter(target -> code.contains(target, 2)).count();
            long low = targets.stream()
                    .filter(target -> code.contains(target, 2) && target < ETI_START)
                    .count();
            return new Fit(inside, targets.size() - inside + undefined, 2 * low > inside);
        }

        int score() {
            return inside - astray;
        }
    }
}
