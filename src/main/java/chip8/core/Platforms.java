package chip8.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Questions about all platforms together, so that no caller has to know them by name. */
@Internal
public final class Platforms {
    /** No program has routines this low, so 00NN is never taken for a call of one. */
    private static final int LOWEST_ROUTINE = 0x100;

    private Platforms() {}

    /** The one that runs a program which shows no need of anything more. */
    public static Platform plain() {
        return Platform.CHIP8;
    }

    /** The one with the most memory. */
    public static Platform largest() {
        Platform largest = plain();
        for (Platform platform : Platform.values()) {
            largest = platform.memorySize() > largest.memorySize() ? platform : largest;
        }
        return largest;
    }

    /** The preferred one whose memory has at least so many bytes. */
    public static Optional<Platform> holding(int bytes) {
        return first(platform -> platform.memorySize() >= bytes);
    }

    /** The preferred one on which a word is a documented instruction. */
    public static Optional<Platform> having(int word) {
        for (Platform platform : preferredFirst()) {
            Op op = rowOn(platform, word);
            if (op.row().isDocumented() && op != Op.MACHINE_CODE) {
                return Optional.of(platform);
            }
        }
        return Optional.empty();
    }

    /** A word as the platform that has it reads it. What may be a call of machine code stays one. */
    public static Instruction decodeOnAny(int word) {
        Instruction plain = Instruction.decode(plain(), word);
        if (plain.isKnown() || (plain.op() == Op.MACHINE_CODE && word >= LOWEST_ROUTINE)) {
            return plain;
        }
        Optional<Platform> owner = having(word);
        return owner.isEmpty() ? plain : new Instruction(rowOn(owner.get(), word), word);
    }

    /** The preferred one for which a test holds: a mainstream one if there is any, and else the earliest listed. */
    public static Optional<Platform> first(Predicate<Platform> test) {
        for (Platform platform : preferredFirst()) {
            if (test.test(platform)) {
                return Optional.of(platform);
            }
        }
        return Optional.empty();
    }

    private static List<Platform> preferredFirst() {
        List<Platform> mainstream = new ArrayList<>();
        List<Platform> others = new ArrayList<>();
        for (Platform platform : Platform.values()) {
            (platform.isMainstream() ? mainstream : others).add(platform);
        }
        mainstream.addAll(others);
        return mainstream;
    }

    /** Without a decoder, which takes milliseconds to build for each platform. */
    private static Op rowOn(Platform platform, int word) {
        for (Op op : Op.values()) {
            if (platform.has(op.row().feature()) && op.row().encoding().matches(word)) {
                return op;
            }
        }
        return Op.UNDEFINED;
    }
}
