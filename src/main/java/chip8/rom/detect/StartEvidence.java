package chip8.rom.detect;

import chip8.analysis.ControlFlow;
import chip8.core.Instruction;
import chip8.core.Op;
import chip8.core.Platform;
import chip8.core.Platforms;
import chip8.core.spec.Feature;
import chip8.core.spec.Flow;
import chip8.rom.Choices;
import chip8.rom.Program;
import chip8.rom.ReasonedChoices;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;

/** Finds programs made for the ETI-660, which loads them at 0x600: their addresses make sense only there. */
public final class StartEvidence {
    private static final Platform ETI =
            Platforms.first(platform -> platform.has(Feature.ETI660)).orElseThrow();
    private static final int ETI_START = ETI.start();

    private StartEvidence() {}

    /** The start address, where none is given and the usual one is wrong, and the platform that goes with it. */
    public static ReasonedChoices of(Program program, Choices given) {
        Platform named = RareEvidence.ofName(program).choices().platform();
        if (given.platform() == null && named != null && named != ETI) {
            return ReasonedChoices.NONE;
        }
        if (program.assembly() != null || ETI_START + program.size() > ETI.memorySize()) {
            return ReasonedChoices.NONE;
        }
        Integer start = given.start();
        if (start == null) {
            return isMadeForEti(program)
                    ? ReasonedChoices.of(
                                    Choices.NONE.withStart(ETI_START), "detected: its jumps and calls fit only there")
                            .over(platformOf(program, given))
                    : ReasonedChoices.NONE;
        }
        // A user who only moves a program has not asked for another screen and speed.
        boolean isOwnStart = start.equals(program.options().choices().start());
        return start == ETI_START && (isOwnStart || needsEti(program))
                ? platformOf(program, given)
                : ReasonedChoices.NONE;
    }

    private static ReasonedChoices platformOf(Program program, Choices given) {
        return given.platform() != null || needsLaterPlatform(program)
                ? ReasonedChoices.NONE
                : PlatformEvidence.choose(ETI, "it is made for 0x600");
    }

    /** Whether it uses an instruction that no mainstream platform has. */
    private static boolean needsEti(Program program) {
        return instructionsOnEti(program).stream()
                .anyMatch(instruction -> instruction.op().row().feature() == Feature.ETI660
                        && instruction.isDocumented()
                        && !isMainstream(instruction.word()));
    }

    /** 00FC, 00FF and F000 are no sign of SUPER-CHIP or XO-CHIP here, but the words that an ETI-660 cannot run are. */
    private static boolean needsLaterPlatform(Program program) {
        Collection<Instruction> code = instructionsOnEti(program);
        boolean mayBeHires = code.stream().anyMatch(instruction -> instruction.op() == Op.FILLER);
        for (Instruction instruction : code) {
            boolean isUnknown = instruction.op() == Op.UNDEFINED || instruction.op() == Op.MACHINE_CODE;
            boolean isBigSprite = instruction.op() == Op.DRAW && instruction.n() == 0;
            if ((isUnknown && isMainstream(instruction.word())) || (isBigSprite && mayBeHires)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isMainstream(int word) {
        return Platforms.having(word).filter(Platform::isMainstream).isPresent();
    }

    private static Collection<Instruction> instructionsOnEti(Program program) {
        return ControlFlow.on(ETI, program.rom(), ETI_START, ETI_START)
                .instructions()
                .values();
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
