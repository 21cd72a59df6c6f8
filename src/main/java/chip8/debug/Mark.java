package chip8.debug;

import static chip8.core.spec.Effect.I;
import static chip8.core.spec.Effect.STACK;
import static chip8.core.spec.Effect.STATUS;
import static chip8.core.spec.Effect.V0_TO_VX;
import static chip8.core.spec.Effect.VF;
import static chip8.core.spec.Effect.VX;
import static chip8.core.spec.Effect.VX_TO_VY;
import static chip8.core.spec.Effect.VX_UP_TO_VY;

import chip8.core.Draft;
import chip8.core.Instruction;
import chip8.core.State;
import chip8.core.spec.Effect;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;

/** The registers and the stack at one moment, by which a loop that only waits is recognised. */
final class Mark {
    /** The status needs no copy: a change of it interrupts the run. */
    private static final Set<Effect> COVERED = EnumSet.of(VX, VF, V0_TO_VX, VX_TO_VY, VX_UP_TO_VY, I, STACK, STATUS);

    private final int[] v = new int[16];
    private final int[] stack = new int[State.STACK_DEPTH];
    private int depth;
    private int i;

    /** Whether a mark holds all that an instruction can change, apart from PC. */
    static boolean covers(Instruction instruction) {
        return !instruction.writesMemory()
                && COVERED.containsAll(instruction.op().row().effects());
    }

    void set(Draft machine) {
        System.arraycopy(machine.v, 0, v, 0, v.length);
        System.arraycopy(machine.stack, 0, stack, 0, stack.length);
        depth = machine.depth;
        i = machine.i;
    }

    boolean matches(Draft machine) {
        return machine.i == i
                && machine.depth == depth
                && Arrays.equals(machine.v, v)
                && Arrays.equals(machine.stack, 0, depth, stack, 0, depth);
    }
}
