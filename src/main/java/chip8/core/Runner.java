package chip8.core;

/** Runs frames. {@link Cpu#frame} makes one for each call; a game keeps one, and with it its draft and its engine. */
@Internal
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

    /** Begins to note what the program writes. */
    public Footprint trace() {
        return draft.trace();
    }

    /** A bit for each key that the program has asked about so far. */
    public int keysPolled() {
        return draft.keysPolled;
    }
}
