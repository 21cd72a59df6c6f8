package chip8.debug;

import static java.util.Objects.requireNonNull;

import chip8.core.Cpu;
import chip8.core.Draft;
import chip8.core.Engine;
import chip8.core.Instruction;
import chip8.core.Scheduler;
import chip8.core.State;
import chip8.core.Status;
import chip8.host.computer.Computer;
import chip8.play.History;
import java.util.Arrays;
import java.util.function.Predicate;

/** Runs a stretch of time on a machine of its own, and lets an observer execute the instructions that it cares about. */
public final class Replay implements Engine {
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

    public final Draft draft;
    private final Scheduler scheduler;
    private final boolean[] observed = new boolean[0x10000];
    private final Observer observer;

    public Replay(Cpu cpu, State first, Observer observer) {
        this.observer = observer;
        draft = new Draft(cpu, first);
        scheduler = new Scheduler(
                draft,
                this,
                (machine, ticks) -> observer.runHost(machine, (Computer) requireNonNull(cpu.host()), ticks));
        Arrays.fill(observed, true);
    }

    public Replay only(Predicate<Instruction> interesting) {
        for (int word = 0; word < observed.length; word++) {
            observed[word] = interesting.test(draft.cpu.decode(word));
        }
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

    @Override
    public int run(Draft machine, int count) {
        int done = 0;
        do {
            int word = machine.fetch();
            if (observed[word]) {
                observer.execute(machine, word, machine.ticks + done);
            } else {
                machine.execute(word);
            }
            done++;
        } while (done < count && !machine.interrupted);
        return done;
    }
}
