package chip8.analysis;

import chip8.core.Instruction;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;

/** Where PC may be straight after an instruction, as far as the code alone tells. */
public final class Successors {
    private Successors() {}

    /** For the instruction at an address of the code. A return and a computed jump have none; addresses are not wrapped. */
    public static List<Integer> of(int address, IntFunction<Instruction> code) {
        Instruction instruction = code.apply(address);
        int next = address + instruction.length();
        return switch (instruction.flow()) {
            case NEXT, COMPUTED_SKIP -> List.of(next);
            case SKIP -> List.of(next, next + code.apply(next).length());
            case JUMP, CALL -> List.of(instruction.nnn());
            case JUMP_BACK -> List.of(address - instruction.nn());
            case JUMP_AHEAD -> List.of(address + instruction.nn());
            case COMPUTED_JUMP, RETURN, HALT -> List.of();
        };
    }

    /** The starts and every address that the steps lead to from them. */
    public static BitSet reachable(List<Integer> starts, IntFunction<List<Integer>> steps) {
        BitSet seen = new BitSet();
        Deque<Integer> pending = new ArrayDeque<>(starts);
        while (!pending.isEmpty()) {
            int address = pending.pop();
            if (!seen.get(address)) {
                seen.set(address);
                steps.apply(address).forEach(pending::push);
            }
        }
        return seen;
    }
}
