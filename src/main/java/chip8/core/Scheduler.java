package chip8.core;

import static java.util.Objects.requireNonNullElse;

/** Time: a frame takes the keypad, runs its budget of instructions, and counts the timers down. */
@Internal
public final class Scheduler {
    private final Draft draft;
    private final Engine engine;
    private final Engine routines;

    public Scheduler(Draft draft, Engine engine) {
        this(draft, engine, requireNonNullElse(draft.cpu.host(), engine));
    }

    /** With another engine for the host's routines, so that they can be watched. */
    public Scheduler(Draft draft, Engine engine, Engine routines) {
        this.routines = routines;
        this.draft = draft;
        this.engine = engine;
    }

    /** Runs a frame, or the rest of the one in progress. */
    public void frame(int keys) {
        advance(keys, Integer.MAX_VALUE);
    }

    /**
     * Runs at most so many ticks, and not past the end of a frame. However a frame is divided, it ends in the same state.
     *
     * @param keys the keypad, which counts only if a frame begins
     * @return whether the frame is over
     */
    public boolean advance(int keys, int ticks) {
        if (draft.status.isFinal()) {
            return true;
        }
        long end = draft.ticks + ticks;
        if (draft.budget == Clock.BETWEEN_FRAMES) {
            begin(keys);
        }
        while (draft.ticks < end && canRun()) {
            run((int) (end - draft.ticks));
        }
        if (canRun()) {
            return false;
        }
        finish();
        return true;
    }

    /** Whether the next tick executes the instruction at PC. */
    private boolean executesNext() {
        return draft.status instanceof Status.Running && (draft.budget > 0 || frameBudget() > 0);
    }

    private void begin(int keys) {
        if (draft.status instanceof Status.Sleeping && draft.delayTimer == 0) {
            // A frame that wakes the CPU begins with a tick of its own, as one that ends FX0A does.
            draft.ticks++;
            draft.status = new Status.Running();
        }
        if (!executesNext() && !routineHasTime()) {
            draft.ticks++;
        }
        int released = draft.keys & ~keys;
        draft.keys = keys;
        draft.budget = frameBudget();
        if (released != 0 && draft.status instanceof Status.Waiting waiting) {
            draft.v[waiting.register()] = Integer.numberOfTrailingZeros(released);
            draft.status = new Status.Running();
        }
    }

    private int frameBudget() {
        return draft.cpu.speed().budget(draft.frame, draft.cpu.platform().framesPerSecond());
    }

    private boolean canRun() {
        return (draft.budget > 0 && draft.status instanceof Status.Running) || routineHasTime();
    }

    private boolean routineHasTime() {
        Host host = draft.cpu.host();
        return draft.status instanceof Status.InRoutine && host != null && draft.cycles < host.cyclesPerFrame(draft);
    }

    private void run(int ticks) {
        if (draft.status instanceof Status.InRoutine) {
            int steps = routines.run(draft, ticks);
            draft.ticks += steps;
            return;
        }
        draft.interrupted = false;
        draft.awaitsDisplay = false;
        int done = engine.run(draft, Math.min(ticks, draft.budget));
        draft.ticks += done;
        draft.instructions += draft.status instanceof Status.Fault ? done - 1 : done;
        draft.budget = draft.awaitsDisplay ? 0 : draft.budget - done;
    }

    private void finish() {
        draft.audible = draft.soundTimer > 0;
        Host host = draft.cpu.host();
        if (host != null && draft.host.length > 0) {
            draft.cycles = Math.max(0, draft.cycles - host.cyclesPerFrame(draft));
            draft.audible |= host.endFrame(draft);
        }
        draft.delayTimer = Math.max(0, draft.delayTimer - 1);
        draft.soundTimer = Math.max(0, draft.soundTimer - 1);
        draft.budget = Clock.BETWEEN_FRAMES;
        draft.frame++;
    }
}
