package chip8.analysis;

import static java.util.Objects.requireNonNullElse;

import chip8.core.Cpu;
import chip8.core.Draft;
import chip8.core.Engine;
import chip8.core.Instruction;
import chip8.core.Interpreter;
import chip8.core.MachineView;
import chip8.core.Platform;
import chip8.core.Scheduler;
import chip8.core.State;
import chip8.core.Status;
import org.jspecify.annotations.Nullable;

/** A bounded run on a machine of its own: a state, a limit and keys go in; a state and the reason for stopping come out. */
public final class Trial {
    /** Both count from the state that the run begins with. */
    public record Limit(long frames, long ticks) {
        public static Limit ofFrames(long frames) {
            return new Limit(frames, Long.MAX_VALUE);
        }

        public static Limit ofTicks(long ticks) {
            return new Limit(Long.MAX_VALUE, ticks);
        }
    }

    /** The keypad in each frame of the run, counted from 0. */
    @FunctionalInterface
    public interface Keys {
        Keys NONE = frame -> 0;

        int in(int frame);
    }

    /** Why a run ended. */
    public enum Stop {
        LIMIT,
        EXITED,
        FAULT,
        /** In a jump to itself. */
        PARKED,
        /** A watcher had seen enough. */
        ASKED
    }

    /** Where a run ended, and why. */
    public record Outcome(State state, Stop stop) {
        public boolean faulted() {
            return stop == Stop.FAULT;
        }
    }

    /** Is told of each frame. */
    public interface Watcher {
        default void afterFrame(Trial trial) {}
    }

    /** Is told of each instruction too. That takes the interpreter, and a machine that counts instructions. */
    public interface CloseWatcher extends Watcher {
        /** The word at PC is about to run, unless this ends the frame or the run. */
        default void before(Trial trial, int word) {}

        default void after(Trial trial, int address, int word) {}
    }

    public static final Watcher NOBODY = new Watcher() {};

    private final Draft draft;
    private final Engine engine;
    private final Scheduler scheduler;
    private Watcher watcher = NOBODY;
    private boolean askedToStop;

    /** For many runs of one program, which share the machine and the engine. */
    public Trial(Cpu cpu, State first, Engine engine) {
        draft = new Draft(cpu, first);
        this.engine = engine;
        scheduler = new Scheduler(draft, this::execute);
    }

    public static Outcome run(Cpu cpu, State first, Limit limit, Keys keys) {
        return run(cpu, first, limit, keys, NOBODY);
    }

    public static Outcome run(Cpu cpu, State first, Limit limit, Keys keys, Watcher watcher) {
        return new Trial(cpu, first, Interpreter.INSTANCE).run(first, limit, keys, watcher);
    }

    public Outcome run(State first, Limit limit, Keys keys) {
        return run(first, limit, keys, NOBODY);
    }

    public Outcome run(State first, Limit limit, Keys keys, Watcher runWatcher) {
        draft.load(first);
        draft.keysPolled = 0;
        watcher = runWatcher;
        askedToStop = false;
        long ticksLeft = limit.ticks();
        for (int frame = 0; frame < limit.frames() && ticksLeft > 0 && reasonToStop() == null; frame++) {
            scheduler.advance(keys.in(frame), (int) Math.min(ticksLeft, Integer.MAX_VALUE));
            ticksLeft = limit.ticks() - (draft.ticks - first.clock().ticks());
            watcher.afterFrame(this);
        }
        return new Outcome(draft.freeze(), requireNonNullElse(reasonToStop(), Stop.LIMIT));
    }

    /** Whether a game has exited, crashed, or parked in a jump to itself. */
    public static boolean hasEnded(Platform platform, State state) {
        return state.status().isFinal()
                || isParked(platform, state.status(), state.pc(), state.memory().word(state.pc()));
    }

    private static boolean isParked(Platform platform, Status status, int pc, int word) {
        return status instanceof Status.Running
                && Instruction.decode(platform, word).jumpsToItself(pc);
    }

    private boolean isParked() {
        return isParked(draft.cpu.platform(), draft.status, draft.pc, draft.fetch());
    }

    private @Nullable Stop reasonToStop() {
        if (draft.status.isFinal()) {
            return draft.status instanceof Status.Fault ? Stop.FAULT : Stop.EXITED;
        }
        if (isParked()) {
            return Stop.PARKED;
        }
        return askedToStop ? Stop.ASKED : null;
    }

    private int execute(Draft machine, int count) {
        if (!(watcher instanceof CloseWatcher close)) {
            return engine.run(machine, count);
        }
        int done = 0;
        while (done < count && !machine.interrupted) {
            int address = machine.pc;
            int word = machine.fetch();
            close.before(this, word);
            if (!machine.interrupted) {
                machine.execute(word);
                done++;
                close.after(this, address, word);
            }
            if (machine.pc == address && isParked()) {
                endFrame();
            }
        }
        return done;
    }

    // What a watcher can see and do.

    public MachineView machine() {
        return draft;
    }

    public void endFrame() {
        draft.endFrame();
    }

    public void stop() {
        askedToStop = true;
        endFrame();
    }

    /** Changes the keypad within a frame. */
    public void hold(int keys) {
        draft.keys = keys;
    }

    /** Ends a wait in FX0A with a key, at once. */
    public void answer(int key) {
        scheduler.answer(key);
    }
}
