package chip8.debug;

import static java.util.Objects.requireNonNull;

import chip8.core.Cpu;
import chip8.core.Draft;
import chip8.core.Instruction;
import chip8.core.Scheduler;
import chip8.core.State;
import chip8.core.Status;
import chip8.host.computer.Computer;
import chip8.play.History;

/** Runs a stretch of time on a machine of its own, and lets an observer execute the instructions that it cares about. */
public final class Replay {
    /** It must execute the word, and may look at the machine before and after. */
    @FunctionalInterface
    public interface Observer {
        void execute(Draft machine, int word, long tick);

        /** FX0A has put a key in its register, in the step that began at this tick and frame. */
        default void keyArrived(Draft machine, int register, long tick, long frame) {}

        /** It must run the host for one tick or more, and say for how many. */
        default int runHost(Draft machine, Computer computer, int ticks) {
            return computer.run(machine, ticks);
        }
    }

    /** Says which instructions the observer is to see. Its answer may depend on nothing but its arguments. */
    @FunctionalInterface
    public interface Filter {
        boolean picks(int pc, Instruction instruction);
    }

    public final Draft draft;
    private final ObservingEngine engine;
    private final Scheduler scheduler;
    private final Observer observer;

    public Replay(Cpu cpu, State first, Observer observer) {
        this.observer = observer;
        draft = new Draft(cpu, first);
        engine = new ObservingEngine(draft, observer);
        scheduler = new Scheduler(
                draft,
                engine,
                (machine, ticks) -> observer.runHost(machine, (Computer) requireNonNull(cpu.host()), ticks));
    }

    /** A run of which only the outcome matters. */
    public static Replay unobserved(Cpu cpu, State first) {
        return new Replay(cpu, first, (machine, word, tick) -> machine.execute(word)).only((pc, instruction) -> false);
    }

    /** Without a filter, the observer sees every instruction. */
    public Replay only(Filter filter) {
        engine.use(filter);
        return this;
    }

    /** Runs at most so many ticks, and not past the end of a frame. */
    public void advance(int keys, long ticks) {
        long start = draft.ticks;
        if (ticks > 0 && draft.status instanceof Status.Waiting waiting) {
            long frame = draft.frame;
            boolean frameIsOver = scheduler.advance(keys, 1);
            if (!(draft.status instanceof Status.Waiting)) {
                observer.keyArrived(draft, waiting.register(), start, frame);
            }
            if (frameIsOver) {
                return;
            }
        }
        scheduler.advance(keys, (int) Math.min(Integer.MAX_VALUE, ticks - (draft.ticks - start)));
    }

    void repeat(History history, History.Stretch stretch) {
        long end = stretch.end();
        draft.load(stretch.from());
        while (draft.ticks < end && !draft.status.isFinal()) {
            advance(history.keysIn(draft.frame), end - draft.ticks);
        }
    }
}
