package chip8.jit.fold;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What is left of an instruction once it is folded: some actions, and then a choice or an end. */
public record Behavior(List<ResidualInstruction> actions, Ending ending) {
    /** That of an instruction that is left to the interpreter. */
    public static final Behavior INTERPRETED = new Behavior(List.of(), new Interpret());

    /** What follows the actions. */
    public sealed interface Ending {}

    /** Two ints are compared by a JVM opcode from IF_ICMPEQ to IF_ICMPLE. */
    public record Choice(int comparison, Value left, Value right, Behavior ifSo, Behavior otherwise)
            implements Ending {}

    /** The instruction is over, and the registers that it changed take their values all at once. */
    public record Done(Map<LocalRegister, Value> changes, Value pc, boolean mayInterrupt) implements Ending {}

    /** Nothing has changed yet, and the interpreter is to run the whole instruction. */
    public record Interpret() implements Ending {}

    /** This and all that it may go on with. */
    public List<Behavior> parts() {
        List<Behavior> parts = new ArrayList<>(List.of(this));
        if (ending instanceof Choice choice) {
            parts.addAll(choice.ifSo().parts());
            parts.addAll(choice.otherwise().parts());
        }
        return parts;
    }
}
