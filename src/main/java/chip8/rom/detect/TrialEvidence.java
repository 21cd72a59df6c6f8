package chip8.rom.detect;

import static java.util.Objects.requireNonNull;

import chip8.analysis.ControlFlow;
import chip8.analysis.Trial;
import chip8.core.Cpu;
import chip8.core.Op;
import chip8.core.Platform;
import chip8.core.Platforms;
import chip8.core.Quirk;
import chip8.core.QuirkValue;
import chip8.core.Speed;
import chip8.core.Status;
import chip8.core.spec.HostKind;
import chip8.core.text.Hex;
import chip8.rom.Program;
import chip8.rom.ReasonedChoices;
import chip8.rom.Setup;
import java.util.ArrayList;
import java.util.List;

/** A short run with changing keys, which finds what reading the code cannot. */
final class TrialEvidence {
    private static final int FRAMES = 300;
    private static final int INSTRUCTIONS_A_FRAME = 50;

    private TrialEvidence() {}

    /** The guess, or, if the program crashes under it, the nearest one under which it does not. */
    static ReasonedChoices refine(Program program, int start, ReasonedChoices guess) {
        Setup setup = Setup.of(program, guess);
        FontEvidence font = new FontEvidence();
        Trial.Watcher watcher = FontEvidence.isMissingOn(setup.platform()) ? font : Trial.NOBODY;
        if (!(run(program, start, guess, watcher) instanceof Status.Fault fault)) {
            ReasonedChoices seen = font.seen();
            return seen.choices().platform() == null
                    ? guess
                    : quirksOf(guess).over(seen).overKeepingQuirks(guess);
        }
        Platform usualHost = PlatformEvidence.platformOf(HostKind.COSMAC_VIP);
        ReasonedChoices rare = RareEvidence.ofFault(fault.opcode()).orElse(null);
        if (rare != null && fault.cause() == Status.Cause.MACHINE_CODE) {
            return rare;
        }
        if (fault.cause() == Status.Cause.MACHINE_CODE && start + program.size() <= usualHost.memorySize()) {
            ControlFlow code = ControlFlow.on(setup.platform(), program.rom(), start, start);
            ReasonedChoices host = PlatformEvidence.hostOf(code, List.of(fault.opcode()));
            if (host.choices().platform() != null) {
                return host;
            }
            if (code.contains(fault.opcode(), 1)) {
                return PlatformEvidence.choose(
                        usualHost, "a trial run calls machine code at " + Hex.address(fault.opcode()));
            }
        }
        List<ReasonedChoices> others = new ArrayList<>();
        Platform owner = PlatformEvidence.firstPlatformWith(Platforms.decodeOnAny(fault.opcode()));
        if (owner.compareTo(setup.platform()) > 0) {
            ReasonedChoices larger =
                    PlatformEvidence.choose(owner, "a trial run reaches opcode " + Hex.digits(fault.opcode(), 4));
            boolean exits = Platforms.decodeOnAny(fault.opcode()).op() == Op.EXIT;
            others.add(exits ? quirksOf(guess).over(PlatformEvidence.withPlainQuirks(larger)) : larger);
        }
        for (Quirk quirk : List.of(Quirk.JUMP_VX, Quirk.INDEX, Quirk.SHIFT_VX)) {
            List<QuirkValue> values = QuirkValue.of(quirk);
            QuirkValue other = values.get(setup.quirks().valueOf(quirk) == values.get(0) ? values.size() - 1 : 0);
            others.add(Detector.quirk(other, "a trial run crashes otherwise"));
        }
        for (ReasonedChoices other : others) {
            ReasonedChoices changed = other.overKeepingQuirks(guess);
            if (!(run(program, start, changed, Trial.NOBODY) instanceof Status.Fault)) {
                return changed;
            }
        }
        // Last, as wrong quirks also lead into data, of which a VIP runs much.
        boolean needsVip = rare != null
                && setup.platform() == Platforms.plain()
                && !(run(program, start, rare, Trial.NOBODY) instanceof Status.Fault);
        return needsVip ? requireNonNull(rare) : guess;
    }

    private static ReasonedChoices quirksOf(ReasonedChoices guess) {
        return guess.only(guess.choices().withPlatform(null));
    }

    private static Status run(Program program, int start, ReasonedChoices guess, Trial.Watcher watcher) {
        Setup setup = Setup.of(program, guess);
        Cpu cpu = new Cpu(setup.platform(), setup.quirks(), Speed.perFrame(INSTRUCTIONS_A_FRAME));
        Trial.Keys keys = frame -> frame % 8 < 5 ? 1 << (5 + frame / 8 * 7) % 16 : 0;
        return Trial.run(cpu, cpu.boot(program.rom(), start, 1), Trial.Limit.ofFrames(FRAMES), keys, watcher)
                .state()
                .status();
    }
}
