package chip8.octo.lint;

import chip8.analysis.Successors;
import chip8.core.Instruction;
import chip8.core.Op;
import chip8.core.spec.Flow;
import chip8.core.text.Hex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A {@code jump0} whose v0 can be traced to a value that lands within an instruction. */
final class MisalignedJump {
    /** How many assignments a value is traced back through. */
    private static final int MAX_STEPS = 4;

    private record Question(int address, int register, int steps) {}

    private final Code code;
    private final Routines routines;
    private final Map<Integer, List<Integer>> before = new HashMap<>();
    private final Map<Integer, IntPredicate> writers = new HashMap<>();
    private final Map<Question, int[]> answers = new HashMap<>();

    MisalignedJump(Code code, Routines routines) {
        this.code = code;
        this.routines = routines;
        code.addresses()
                .forEach(from -> routines.next(from)
                        .forEach(to -> before.computeIfAbsent(to, unused -> new ArrayList<>())
                                .add(from)));
    }

    Stream<Warning> warnings() {
        return code.addressesOf(Op.JUMP_OFFSET)
                .filter(jump -> !code.hasPatchedOperand(jump))
                .boxed()
                .flatMap(jump -> values(jump, 0, MAX_STEPS)
                        .filter(offset -> isWithinInstruction(code.at(jump).nnn() + offset))
                        .limit(1)
                        .mapToObj(offset -> warning(jump, offset)));
    }

    private boolean isWithinInstruction(int address) {
        return IntStream.range(address - 3, address)
                .anyMatch(start -> code.isFixed(start) && code.rom().after(start) > address);
    }

    /** Some of the values that a register can have just before an instruction. */
    private IntStream values(int address, int register, int steps) {
        Question question = new Question(address, register, steps);
        int[] known = answers.get(question);
        if (known == null) {
            known = steps == 0 ? new int[0] : trace(address, register, steps);
            answers.put(question, known);
        }
        return Arrays.stream(known);
    }

    private int[] trace(int address, int register, int steps) {
        IntPredicate writes =
                writers.computeIfAbsent(register, unused -> routines.mayRun(other -> Uses.writes(other, register)));
        // A test of the register may keep the bad values away.
        IntPredicate tests = at -> code.at(at).flow() == Flow.SKIP && Uses.reads(code.at(at), register);
        IntFunction<List<Integer>> back = at -> {
            List<Integer> earlier = new ArrayList<>(before.getOrDefault(at, List.of()));
            routines.callsOf(at).forEach(call -> earlier.addAll(before.getOrDefault(call, List.of())));
            return earlier;
        };
        return Successors.reachable(
                        back.apply(address), at -> writes.test(at) || tests.test(at) ? List.of() : back.apply(at))
                .stream()
                .filter(at -> writes.test(at) && code.at(at).x() == register && !code.hasPatchedOperand(at))
                .flatMap(at -> results(at, steps - 1))
                .map(value -> value & 0xFF)
                .distinct()
                .toArray();
    }

    private IntStream results(int address, int steps) {
        Instruction write = code.at(address);
        return switch (write.op()) {
            case SET_BYTE -> IntStream.of(write.nn());
            case RANDOM_BYTE -> IntStream.rangeClosed(0, write.nn()).map(value -> value & write.nn());
            case ADD_BYTE -> values(address, write.x(), steps).map(value -> value + write.nn());
            case COPY -> values(address, write.y(), steps);
            case SHIFT_LEFT -> values(address, write.y(), steps).map(value -> value * 2);
            case ADD ->
                write.x() == write.y() ? values(address, write.x(), steps).map(value -> value * 2) : IntStream.of();
            default -> IntStream.of();
        };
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
