package chip8.check;

import chip8.core.Instruction;
import chip8.core.spec.Flow;
import java.util.BitSet;
import java.util.List;

/**
 * How much of the code a run executed.
 *
 * @param instructions those of the source; for a bare ROM, those that can be found by following its paths or that ran
 * @param unreached the address of each routine that some instruction calls, and that never ran
 */
public record Coverage(int instructions, int executed, List<Integer> unreached) {
    static final Coverage NONE = new Coverage(0, 0, List.of());

    static Coverage of(ProgramMap program, BitSet ran) {
        BitSet code = program.instructions();
        if (!program.hasSource()) {
            ran.stream().filter(address -> program.code().contains(address, 2)).forEach(code::set);
        }
        List<Integer> unreached = code.stream()
                .mapToObj(program.code()::decode)
                .filter(instruction -> instruction.flow() == Flow.CALL)
                .map(Instruction::nnn)
                .filter(routine -> code.get(routine) && !ran.get(routine))
                .distinct()
                .sorted()
                .toList();
        return new Coverage(
                code.cardinality(), (int) code.stream().filter(ran::get).count(), unreached);
    }

    /** Rounded down, so that 100 means all. */
    public int percent() {
        return instructions == 0 ? 0 : (int) (100L * executed / instructions);
    }
}
