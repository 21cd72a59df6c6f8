package chip8.analysis;

import static chip8.core.spec.Effect.I;
import static chip8.core.spec.Effect.STACK;
import static chip8.core.spec.Effect.STATUS;
import static chip8.core.spec.Effect.V0_TO_VX;
import static chip8.core.spec.Effect.VF;
import static chip8.core.spec.Effect.VX;
import static chip8.core.spec.Effect.VX_TO_VY;
import static chip8.core.spec.Effect.VX_UP_TO_VY;

import chip8.core.MachineView;
import chip8.core.Op;
import chip8.core.State;
import chip8.core.spec.Effect;
import chip8.core.spec.Span;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The registers and the stack at one moment, by which a loop that only waits is recognised. */
public final class Mark {
    /** The status needs no copy: a change of it interrupts the run. */
    private static final Set<Effect> COVERED = EnumSet.of(VX, VF, V0_TO_VX, VX_TO_VY, VX_UP_TO_VY, I, STACK, STATUS);

    private static final Set<Op> COVERED_ROWS = Stream.of(Op.values())
            .filter(op -> op.row().memoryWritten() == Span.NONE
                    && COVERED.containsAll(op.row().effects()))
            .collect(Collectors.toCollection(() -> EnumSet.noneOf(Op.class)));

    private final int[] v = new int[16];
    private final int[] stack = new int[State.STACK_DEPTH];
    private int depth;
    private int i;

    /** Whether a mark holds all that an instruction can change, apart from PC. */
    public static boolean covers(Op op) {
        return COVERED_ROWS.contains(op);
    }

    public void set(MachineView machine) {
        i = machine.i();
        depth = machine.depth();
        Arrays.setAll(v, machine::v);
        for (int level = 0; level < depth; level++) {
            stack[level] = machine.stack(level);
        }
    }

    public boolean matches(MachineView machine) {
        boolean same = machine.i() == i && machine.depth() == depth;
        for (int register = 0; same && register < v.length; register++) {
            same = machine.v(register) == v[register];
        }
        for (int level = 0; same && level < depth; level++) {
            same = machine.stack(level) == stack[level];
        }
        return same;
    }
}
