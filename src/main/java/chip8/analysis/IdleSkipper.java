package chip8.analysis;

import chip8.core.Draft;
import chip8.core.Engine;

/**
 * Passes over loops that only wait. Timers and keys stand still while an engine runs, so a loop that changes nothing but
 * registers, and leaves them as it found them, goes round in the same way until the count is spent. Its rounds count as
 * run, and the state is the one that running them would give.
 */
public final class IdleSkipper implements Engine {
    private static final int FIRST_SLICE = 24;
    private static final int LONGEST_LOOP = 128;

    private final Engine engine;
    private final Mark mark = new Mark();

    /** Has another engine run all that is not passed over. */
    public IdleSkipper(Engine engine) {
        this.engine = engine;
    }

    /** Looks for a loop after ever longer slices, so that looking costs a busy program next to nothing. */
    @Override
    public int run(Draft draft, int count) {
        int left = count;
        for (long slice = FIRST_SLICE; left > 3 * slice; slice *= 2) {
            left -= engine.run(draft, (int) slice);
            if (!draft.interrupted) {
                left = skip(draft, left, (int) Math.min(slice, LONGEST_LOOP));
            }
            if (draft.interrupted || left == 0) {
                return count - left;
            }
        }
        return count - left + engine.run(draft, left);
    }

    /** Runs one round of what may be an idle loop, and passes over the rest if it is. Returns what is left of the count. */
    private int skip(Draft draft, int count, int longest) {
        int pc = draft.pc;
        mark.set(draft);
        int done = 0;
        while (done < longest && !draft.interrupted && Mark.covers(draft.decode(draft.fetch()))) {
            draft.execute(draft.fetch());
            done++;
            if (draft.pc == pc && !draft.interrupted && mark.matches(draft)) {
                return count % done;
            }
        }
        return count - done;
    }
}
