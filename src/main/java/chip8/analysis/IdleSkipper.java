package chip8.analysis;

import chip8.core.Draft;
import chip8.core.Engine;
import chip8.core.Op;
import chip8.core.State;
import chip8.core.spec.Effect;
import chip8.core.spec.Span;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;

/**
 * Passes over loops that only wait. Timers and keys stand still while an engine runs, so a loop that changes nothing but
 * registers, and leaves them as it found them, goes round in the same way until the count is spent. Its rounds count as
 * run, and the state is the one that running them would give.
 */
public final class IdleSkipper implements Engine {
    /** In instructions, as is the length of the first slice. */
    private static final int LONGEST_LOOP = 24;

    private static final Set<Effect> REGISTERS = EnumSet.of(
            Effect.VX,
            Effect.VF,
            Effect.V0_TO_VX,
            Effect.VX_TO_VY,
            Effect.VX_UP_TO_VY,
            Effect.I,
            Effect.STACK,
            Effect.STATUS);
    private static final Set<Op> QUIET = quietRows();

    private final Engine engine;
    private final int[] v = new int[16];
    private final int[] stack = new int[State.STACK_DEPTH];

    /** Has another engine run all that is not passed over. */
    public IdleSkipper(Engine engine) {
        this.engine = engine;
    }

    /** A row that changes the status also interrupts, which ends the search. */
    private static Set<Op> quietRows() {
        Set<Op> quiet = EnumSet.noneOf(Op.class);
        for (Op op : Op.values()) {
            if (op.row().memoryWritten() == Span.NONE
                    && REGISTERS.containsAll(op.row().effects())) {
                quiet.add(op);
            }
        }
        return quiet;
    }

    /** Looks for a loop after ever longer slices, so that looking costs a busy program next to nothing. */
    @Override
    public int run(Draft draft, int count) {
        int left = count;
        for (long slice = LONGEST_LOOP; left > 2 * (slice + LONGEST_LOOP); slice *= 2) {
            left -= engine.run(draft, (int) slice);
            if (!draft.interrupted) {
                left = skip(draft, left);
            }
            if (draft.interrupted || left == 0) {
                return count - left;
            }
        }
        return count - left + engine.run(draft, left);
    }

    /** Runs one round of what may be an idle loop, and passes over the rest if it is. Returns what is left of the count. */
    private int skip(Draft draft, int count) {
        int pc = draft.pc;
        int i = draft.i;
        int depth = draft.depth;
        System.arraycopy(draft.v, 0, v, 0, v.length);
        System.arraycopy(draft.stack, 0, stack, 0, depth);
        int done = 0;
        while (done < LONGEST_LOOP && !draft.interrupted && QUIET.contains(draft.decode(draft.fetch()))) {
            draft.execute(draft.fetch());
            done++;
            if (draft.pc == pc
                    && draft.i == i
                    && draft.depth == depth
                    && !draft.interrupted
                    && Arrays.equals(draft.v, v)
                    && Arrays.equals(draft.stack, 0, depth, stack, 0, depth)) {
                return count % done;
            }
        }
        return count - done;
    }
}
