package chip8.octo.assist;

import chip8.core.Instruction;
import chip8.core.Platform;
import chip8.core.Platforms;
import chip8.core.spec.Feature;
import chip8.octo.Assembly;
import java.util.stream.IntStream;

/** What a source assembled to, by address. */
final class Bytes {
    /** It has every instruction of the language. */
    private static final Platform PLATFORM = Platforms.with(Feature.XO);

    private final byte[] rom;

    Bytes(Assembly assembly) {
        rom = assembly.rom();
    }

    IntStream addresses() {
        return IntStream.range(Platform.PROGRAM_START, Platform.PROGRAM_START + rom.length);
    }

    int at(int address) {
        int index = address - Platform.PROGRAM_START;
        return index >= 0 && index < rom.length ? rom[index] & 0xFF : 0;
    }

    int word(int address) {
        return at(address) << 8 | at(address + 1);
    }

    Instruction decode(int address) {
        return Instruction.decode(PLATFORM, word(address));
    }
}
