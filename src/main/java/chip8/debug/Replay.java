package chip8.debug;

import static java.util.Objects.requireNonNull;

import chip8.core.Cpu;
import chip8.core.Draft;
import chip8.core.Instruction;
import chip8.core.MachineView;
import chip8.core.Quirks;
import chip8.core.Scheduler;
import chip8.core.State;
import chip8.core.Status;
import chip8.core.VipBudget;
import chip8.host.computer.Computer;
import chip8.play.History;

/** Runs a stretch of time on a machine of its own, and shows an observer the instructions that it cares about. */
public final class Replay {
    /** It is called on either side of each instruction that the filter picks. */
    @FunctionalInterface
    public interface Observer {
        void before(MachineView machine, int word, long tick);

        default void after(MachineView machine, int word, long tick) {}

        /** FX0A has put a key in its register, in the step that began at this tick and frame. */
        default void keyArrived(MachineView machine, int register, long tick, long frame) {}

        /** Whether machine code is to run one instruction at a time, and not as many as the frame has room for. */
        default boolean stepsThroughMachineCode() {
            return false;
        }

        /** The host's CPU is about to run from an address. */
        default void beforeMachineCode(MachineView machine, int hostPc) {}

        /** The host's CPU has run from an address. */
        default void afterMachineCode(MachineView machine, int hostPc) {}
    }

    /** Says which instructions the observer is to see. Its answer may depend on nothing but its arguments. */
    @FunctionalInterface
    public interface Filter {
        boolean picks(int pc, Instruction instruction);
    }

    private final Draft draft;
    private final ObservingEngine engine;
    private final Scheduler scheduler;
    private final Observer observer;

    public Replay(Cpu cpu, State first, Observer observer) {
        this.observer = observer;
        draft = new Draft(cpu, first);
        engine = new ObservingEngine(draft, observer);
        scheduler = new Scheduler(draft, engine, this::runMachineCode);
    }

    /** A run of which only the outcome matters. */
    public static Replay unobserved(Cpu cpu, State first) {
        return new Replay(cpu, first, (machine, word, tick) -> {}).only((pc, instruction) -> false);
    }

    /** Without a filter, the observer sees every instruction. */
    public Replay only(Filter filter) {
        engine.use(filter);
        return this;
    }

    /** The instructions that the filter picks act under these quirks, and the rest under the machine's own. */
    public Replay actingUnder(Quirks quirks) {
        engine.use(quirks);
        return this;
    }

    public MachineView machine() {
        return draft;
    }

    void load(State state) {
        draft.load(state);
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

    /** In the VIP's cycles, the work before the instruction at PC acts. */
    int cyclesBeforeNext() {
        return VipBudget.leadIn(draft);
    }

    /** In the VIP's cycles, the work that followed when the last observed instruction acted. */
    int cyclesOfLast() {
        return engine.cyclesOfLast();
    }

    int cyclesInFrame() {
        return VipBudget.frameLength(draft);
    }

    private int runMachineCode(Draft machine, int ticks) {
        Computer computer = (Computer) requireNonNull(machine.cpu.host());
        int pc = computer.pc(machine);
        observer.beforeMachineCode(machine, pc);
        int done = computer.run(machine, observer.stepsThroughMachineCode() ? 1 : ticks);
        observer.afterMachineCode(machine, pc);
        return done;
    }
}
