package chip8.core;

import static java.util.Objects.requireNonNullElse;

import chip8.core.spec.Keypads;
import chip8.core.spec.Timing;

/** Time: a frame takes the keypad, spends its budget, and counts the timers down. */
@Internal
public final class Scheduler {
    private final Draft draft;
    private final Engine engine;
    private final Engine routines;
    private final Budget budget;

    public Scheduler(Draft draft, Engine engine) {
        this(draft, engine, requireNonNullElse(draft.cpu.host(), engine));
    }

    /** With another engine for the host's routines, so that they can be watched. */
    public Scheduler(Draft draft, Engine engine, Engine routines) {
        this.routines = routines;
        this.draft = draft;
        this.engine = engine;
        budget = draft.cpu.timing() == Timing.VIP ? new VipBudget(draft) : new InstructionBudget(draft);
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

    private void begin(int keys) {
        budget.open();
        if (!canRun()) {
            // A frame that begins with nothing to run has a tick of its own, even if it then ends a wait.
            draft.ticks++;
        }
        int taken = Keypads.onFirst(draft.cpu.platform().takesKeysOnPress() ? keys & ~draft.keys : draft.keys & ~keys);
        draft.keys = draft.cpu.platform().hasSecondKeypad() ? keys : Keypads.onFirst(keys);
        if (draft.status instanceof Status.Sleeping && draft.delayTimer == 0) {
            wake();
        } else if (taken != 0) {
            answer(Integer.numberOfTrailingZeros(taken));
        }
    }

    /** Gives FX0A its key, if it is waiting for one. */
    public void answer(int key) {
        if (draft.status instanceof Status.Waiting waiting) {
            draft.v[waiting.register()] = key;
            wake();
        }
    }

    private void wake() {
        draft.status = new Status.Running();
        budget.resume();
    }

    private boolean canRun() {
        return (draft.status instanceof Status.Running && budget.hasRoom()) || routineHasTime();
    }

    private boolean routineHasTime() {
        Host host = draft.cpu.host();
        return draft.status instanceof Status.InRoutine && host != null && draft.cycles < host.cyclesPerFrame(draft);
    }

    private void run(int ticks) {
        if (draft.status instanceof Status.InRoutine) {
            int steps = routines.run(draft, ticks);
            draft.ticks += steps;
            if (draft.status instanceof Status.Running) {
                budget.resume();
            }
            return;
        }
        draft.interrupted = false;
        int done = budget.spend(engine, ticks);
        draft.ticks += done;
        draft.instructions += draft.status instanceof Status.Fault ? done - 1 : done;
    }

    private void finish() {
        budget.close();
        draft.audible = draft.soundTimer > 0;
        Host host = draft.cpu.host();
        if (host != null && draft.host.length > 0) {
            draft.audible |= host.endFrame(draft);
        }
        draft.delayTimer = Math.max(0, draft.delayTimer - 1);
        draft.soundTimer = Math.max(0, draft.soundTimer - 1);
        draft.budget = Clock.BETWEEN_FRAMES;
        draft.frame++;
    }
}
