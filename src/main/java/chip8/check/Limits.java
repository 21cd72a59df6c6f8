package chip8.check;

import chip8.core.Instruction;
import chip8.core.Op;
import chip8.core.Platform;
import chip8.core.State;
import chip8.core.Status;
import chip8.core.text.Hex;
import chip8.play.FaultReport;
import chip8.rom.Setup;
import java.util.List;
import java.util.function.Predicate;

/** What a platform has room for. A real COSMAC VIP has less than its emulators. */
final class Limits {
    private static final int VIP_END = 0xEA0;
    private static final int VIP_CALLS = 12;

    /** The deepest nesting of calls, and the innermost call in it. */
    record Depth(int calls, int address) {}

    private Limits() {}

    private static boolean isVip(Setup setup) {
        return setup.platform() == Platform.VIP;
    }

    /** A plain CHIP-8 program might be taken to a VIP, so its limits are worth a note there. */
    private static boolean mindsVip(Setup setup) {
        return isVip(setup) || setup.platform() == Platform.CHIP8;
    }

    static List<Finding> size(Setup setup) {
        int end = setup.fits() || isVip(setup) ? VIP_END : setup.platform().memorySize();
        if (setup.start() + setup.program().size() <= end || (setup.fits() && !mindsVip(setup))) {
            return List.of();
        }
        return List.of(new Finding(
                isVip(setup) || !setup.fits(),
                "size",
                Math.min(end, 0xFFFF),
                "the program has " + setup.program().size() + " bytes, but "
                        + (end == VIP_END ? "a 4 KB COSMAC VIP" : setup.platform()) + " has room for "
                        + Math.max(0, end - setup.start()),
                "make it smaller, or target a platform with more memory"));
    }

    static List<Finding> depth(Setup setup, Depth seen, Depth possible) {
        int limit = mindsVip(setup) ? VIP_CALLS : State.STACK_DEPTH;
        Depth worst = seen.calls() > limit ? seen : possible;
        if (worst.calls() <= limit) {
            return List.of();
        }
        boolean beyondAll = worst.calls() > State.STACK_DEPTH;
        return List.of(new Finding(
                isVip(setup) || beyondAll,
                "call-depth",
                worst.address(),
                "calls " + (seen.calls() > limit ? "nest " : "can nest ") + worst.calls() + " deep here, but "
                        + (beyondAll
                                ? "the stack holds " + State.STACK_DEPTH
                                : "a COSMAC VIP has room for " + VIP_CALLS),
                "end a routine with 'jump' instead of a call and a return, or make one a macro"));
    }

    static Finding opcode(Platform platform, int address, int word) {
        FaultReport report = FaultReport.of(platform, address, new Status.Fault(Status.Cause.UNDEFINED_OPCODE, word));
        return Finding.error(
                "opcode",
                address,
                "opcode " + Hex.digits(word, 4) + " is not on " + platform,
                "do without it, or " + report.advice());
    }

    /** Whether the word is an instruction, but only on other platforms. */
    static boolean isForeign(Platform platform, int word) {
        Predicate<Platform> lacks = where -> List.of(Op.UNDEFINED, Op.MACHINE_CODE)
                .contains(Instruction.decode(where, word).op());
        return lacks.test(platform) && !lacks.test(Platform.XOCHIP);
    }
}
