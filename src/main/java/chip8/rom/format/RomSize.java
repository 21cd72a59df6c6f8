package chip8.rom.format;

import chip8.core.Instruction;
import chip8.core.Platform;
import chip8.core.Platforms;
import chip8.core.spec.Feature;
import chip8.core.spec.Flow;
import chip8.io.FileNames;
import chip8.io.UnusableException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;

/** Refuses files whose size shows that they are no ROM. Only a MegaChip program may be larger than 64 KB. */
final class RomSize {
    private static final Platform ORDINARY = Platforms.with(Feature.XO);
    private static final Platform MEGA = Platforms.largest();
    private static final int MEGA_ON = 0x0011;
    private static final int OPENING_INSTRUCTIONS = 64;

    private RomSize() {}

    static byte[] require(String file, byte[] bytes) {
        if (bytes.length == 0) {
            throw new UnusableException(file + " is empty; download or build it again");
        }
        if (bytes.length > room(MEGA)) {
            throw new UnusableException(file + " is too large to be a ROM: " + MEGA + ", the largest platform, holds "
                    + room(MEGA) + " bytes");
        }
        if (bytes.length > room(ORDINARY)
                && !MEGA.extensions().contains(FileNames.extensionOf(file))
                && !opensInMegaMode(bytes)) {
            throw new UnusableException(file + " is too large to be a ROM: " + ORDINARY + " holds " + room(ORDINARY)
                    + " bytes; if it is a MegaChip program, end its name in .mc8");
        }
        return bytes;
    }

    private static int room(Platform platform) {
        return platform.memorySize() - platform.start();
    }

    /** Whether its first instructions, through jumps and calls, are valid and switch mega mode on. */
    private static boolean opensInMegaMode(byte[] rom) {
        ByteBuffer code = ByteBuffer.wrap(rom);
        Deque<Integer> returns = new ArrayDeque<>();
        int offset = 0;
        for (int count = 0; count < OPENING_INSTRUCTIONS && offset >= 0; count++) {
            Instruction instruction = Instruction.decode(MEGA, code.getChar(offset));
            if (instruction.word() == MEGA_ON) {
                return true;
            } else if (!instruction.isKnown()) {
                return false;
            }
            offset += instruction.length();
            if (instruction.flow() == Flow.CALL) {
                returns.push(offset);
            }
            offset = switch (instruction.flow()) {
                case JUMP, CALL -> instruction.nnn() - MEGA.start();
                case RETURN -> returns.isEmpty() ? -1 : returns.pop();
                default -> offset;
            };
        }
        return false;
    }
}
