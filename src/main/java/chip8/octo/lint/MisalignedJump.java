package chip8.octo.lint;

import chip8.core.Op;
import chip8.core.text.Hex;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A {@code jump0} whose v0 can have a value that lands within an instruction. */
final class MisalignedJump {
    /** More values than this say only that v0 is not known. */
    private static final int MOST_VALUES = 32;

    private final Code code;
    private final Values values;

    MisalignedJump(Code code, Values values) {
        this.code = code;
        this.values = values;
    }

    Stream<Warning> warnings() {
        return values.addresses()
                .filter(jump -> code.at(jump).op() == Op.JUMP_OFFSET
                        && values.at(jump).get(0).cardinality() <= MOST_VALUES)
                .boxed()
                .flatMap(jump -> values.at(jump).get(0).stream()
                        .filter(offset -> isWithinInstruction(code.at(jump).nnn() + offset))
                        .limit(1)
                        .mapToObj(offset -> warning(jump, offset)));
    }

    private boolean isWithinInstruction(int address) {
        return IntStream.range(address - 3, address)
                .anyMatch(start -> code.isFixed(start) && code.rom().after(start) > address);
    }

    private Warning warning(int jump, int offset) {
        return new Warning(
                "misaligned-jump",
                jump,
                "v0 can be " + offset + " here, so this jumps into the middle of an instruction, at "
                        + Hex.address(code.at(jump).nnn() + offset),
                "v0 counts bytes, and an instruction has two: double it first, with 'v0 += v0'.");
    }
}
