package chip8.rom.detect;

import chip8.analysis.ControlFlow;
import chip8.core.Instruction;
import chip8.core.Op;
import chip8.core.Platform;
import chip8.core.text.Hex;
import chip8.octo.Assembly;
import chip8.rom.Choices;
import chip8.rom.Program;
import chip8.rom.ReasonedChoices;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Chooses a platform from a ROM's reachable opcodes, its size and its extension. */
public final class PlatformEvidence {
    private static final int RETURN_1802 = 0xD4;
    private static final int RETURN_6800 = 0x39;
    private static final int LONGEST_ROUTINE = 512;

    private PlatformEvidence() {}

    static ReasonedChoices of(Program program, ControlFlow code, int start) {
        if (start + program.size() > Platform.CHIP8.memorySize()) {
            return choose(Platform.XOCHIP, "it does not fit in 4 KB");
        }
        if (start == Platform.PROGRAM_START && isTall(program)) {
            return choose(Platform.VIP_HIRES, "it begins with the VIP's 64x64 screen driver");
        }
        Map<Integer, Instruction> instructions = new TreeMap<>(code.instructions());
        Assembly assembly = program.assembly();
        if (assembly != null) {
            assembly.instructions().forEach(address -> instructions.put(address, code.decode(address)));
        }
        for (Platform platform : List.of(Platform.XOCHIP, Platform.SCHIP)) {
            for (Map.Entry<Integer, Instruction> entry : instructions.entrySet()) {
                if (firstPlatformWith(entry.getValue()) == platform) {
                    return choose(
                            platform, "it uses " + entry.getValue().pattern() + " at " + Hex.address(entry.getKey()));
                }
            }
        }
        ReasonedChoices host = hostOf(
                code,
                instructions.values().stream()
                        .filter(instruction -> instruction.op() == Op.MACHINE_CODE)
                        .map(Instruction::nnn)
                        .toList());
        if (host.choices().platform() != null) {
            return host;
        }
        return switch (program.extension()) {
            case "xo8" -> choose(Platform.XOCHIP, "its name ends in .xo8");
            case "sc8" -> choose(Platform.SCHIP, "its name ends in .sc8");
            default -> choose(Platform.CHIP8, "it uses only CHIP-8 instructions");
        };
    }

    /** An ordinary program may also begin by jumping to 0x260; the driver there calls machine code, or is left out. */
    public static boolean isTall(Program program) {
        byte[] rom = program.rom();
        if (rom.length < 0xC2 || rom[0] != 0x12 || rom[1] != 0x60) {
            return false;
        }
        ControlFlow code = new ControlFlow(Platform.XOCHIP, rom, Platform.PROGRAM_START, Platform.PROGRAM_START);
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

    static ReasonedChoices choose(Platform platform, String evidence) {
        return ReasonedChoices.of(Choices.NONE.withPlatform(platform), "detected: " + evidence);
    }

    /** Goes by the return instruction that most routines come to first; each is rare in the other CPU's code. */
    static ReasonedChoices hostOf(ControlFlow code, List<Integer> routines) {
        Map<Integer, List<Integer>> byReturn = routines.stream()
                .distinct()
                .collect(Collectors.groupingBy(routine -> IntStream.range(routine, routine + LONGEST_ROUTINE)
                        .takeWhile(address -> code.contains(address, 1))
                        .map(code::octet)
                        .filter(octet -> octet == RETURN_1802 || octet == RETURN_6800)
                        .findFirst()
                        .orElse(0)));
        List<Integer> of1802 = byReturn.getOrDefault(RETURN_1802, List.of());
        List<Integer> of6800 = byReturn.getOrDefault(RETURN_6800, List.of());
        if (of6800.size() > of1802.size()) {
            return choose(Platform.DREAM_6800, "it calls 6800 machine code at " + Hex.address(of6800.get(0)));
        }
        return of1802.isEmpty()
                ? ReasonedChoices.NONE
                : choose(Platform.VIP, "it calls 1802 machine code at " + Hex.address(of1802.get(0)));
    }
}
