package chip8.rom;

import chip8.core.Hex;
import chip8.core.Instruction;
import chip8.core.Op;
import chip8.core.Platform;
import chip8.octo.ControlFlow;
import java.util.List;
import java.util.Map;

/** Chooses a platform from a ROM's reachable opcodes, its size and its extension. */
final class PlatformEvidence {
    private PlatformEvidence() {}

    static Opinion of(Program program, int start) {
        ControlFlow code = new ControlFlow(Platform.XOCHIP, program.rom(), start, start);
        if (start + program.size() > Platform.CHIP8.memorySize()) {
            return choose(Platform.XOCHIP, "it does not fit in 4 KB");
        }
        if (start == Platform.PROGRAM_START
                && code.word(start) == 0x1260
                && code.contains(0x2C0, 2)
                && holdsScreenDriver(code)) {
            return choose(Platform.VIP_HIRES, "it begins with the VIP's 64x64 screen driver");
        }
        for (Platform platform : List.of(Platform.XOCHIP, Platform.SCHIP)) {
            for (Map.Entry<Integer, Instruction> entry : code.instructions().entrySet()) {
                if (firstPlatformWith(entry.getValue()) == platform) {
                    return choose(
                            platform, "it uses " + entry.getValue().pattern() + " at " + Hex.address(entry.getKey()));
                }
            }
        }
        return switch (program.extension()) {
            case "xo8" -> choose(Platform.XOCHIP, "its name ends in .xo8");
            case "sc8" -> choose(Platform.SCHIP, "its name ends in .sc8");
            default -> choose(Platform.CHIP8, "it uses only CHIP-8 instructions");
        };
    }

    /** An ordinary program may also begin by jumping to 0x260; the driver there calls machine code, or is left out. */
    private static boolean holdsScreenDriver(ControlFlow code) {
        return code.decode(0x260).op() == Op.MACHINE_CODE
                || code.word(0x202) == 0x017A
                || code.instructions().values().stream().anyMatch(instruction -> instruction.op() == Op.MACHINE_CODE);
    }

    static Platform firstPlatformWith(Instruction instruction) {
        return switch (instruction.op().row().feature()) {
            case XO -> Platform.XOCHIP;
            case SUPER, SCROLL -> Platform.SCHIP;
            default -> instruction.op() == Op.DRAW && instruction.n() == 0 ? Platform.SCHIP : Platform.CHIP8;
        };
    }

    static Opinion choose(Platform platform, String evidence) {
        return Opinion.of(Choices.NONE.withPlatform(platform), "detected: " + evidence);
    }
}
