package chip8.play;

import chip8.core.Cpu;
import chip8.core.Draft;
import chip8.core.Engine;
import chip8.core.Scheduler;
import chip8.core.State;

/** Gives what {@link Cpu#frame} gives, but keeps its draft and its engine from one frame to the next. */
public final class Runner {
    private final Draft draft;
    private final Scheduler scheduler;

    public Runner(Cpu cpu, State first, Engine engine) {
        draft = new Draft(cpu, first);
        scheduler = new Scheduler(draft, engine);
    }

    public State frame(State state, int keys) {
        return advance(state, keys, Integer.MAX_VALUE);
    }

    /** Runs at most so many ticks, and not past the end of a frame. */
    public State advance(State state, int keys, int ticks) {
        draft.load(state);
        scheduler.advance(keys, ticks);
        return draft.freeze();
    }

    /** A bit for each key that the program has asked about so far. */
    public int keysPolled() {
        return draft.keysPolled;
    }
}
