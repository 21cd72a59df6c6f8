package chip8.debug;

import chip8.analysis.Access;
import chip8.core.Draft;
import chip8.core.Instruction;
import chip8.core.State;
import chip8.core.Status;
import chip8.core.spec.Span;
import chip8.host.computer.Computer;
import chip8.play.History;
import chip8.play.LastWrites;
import chip8.play.Timeline;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Looks through a stretch of time for the first, or the last, moment at which to stop. */
final class StopFinder implements Replay.Observer, BackwardSearch.Searcher<StopFinder.Stop> {
    record Stop(long tick, String reason, Breakpoints.@Nullable Point point) {}

    private final History history;
    private final Breakpoints breakpoints;
    private final Replay replay;
    private @Nullable Predicate<Draft> arrived;
    private int filteredRevision = -1;
    private long after;
    private long before;
    private boolean wantsFirst;
    private @Nullable Stop found;

    StopFinder(Timeline timeline, Breakpoints breakpoints) {
        this.breakpoints = breakpoints;
        history = timeline.history();
        replay = new Replay(timeline.cpu(), timeline.now(), this);
    }

    /** The last stop before the timeline's moment. */
    static Optional<Stop> behind(Timeline timeline, Breakpoints breakpoints) {
        return BackwardSearch.before(
                timeline.tick(), quietFrom(timeline.lastWrites(), breakpoints), timeline.history(), () -> {
                    StopFinder finder = new StopFinder(timeline, breakpoints);
                    finder.begin(-1, timeline.tick(), false, null);
                    return finder;
                });
    }

    private static long quietFrom(LastWrites writes, Breakpoints breakpoints) {
        long tick = 0;
        for (Breakpoints.Point point : breakpoints.all()) {
            int register = point.target().register();
            if (!point.enabled()) {
                continue;
            }
            if (point.kind() != Breakpoints.Kind.WATCH) {
                return Long.MAX_VALUE;
            }
            tick = Math.max(tick, register >= 0 ? writes.ofRegister(register) : 0);
            for (int address : point.addresses()) {
                tick = Math.max(tick, writes.ofByte(address));
            }
        }
        return tick;
    }

    /** The first stop after a tick, in the next so many ticks of this frame. Reaching the goal, if any, is a stop too. */
    @Nullable
    Stop ahead(State now, int keys, int ticks, long since, @Nullable Predicate<Draft> goal) {
        begin(since, Long.MAX_VALUE, true, goal);
        found = null;
        replay.draft.load(now);
        replay.advance(keys, ticks);
        return found;
    }

    @Override
    public @Nullable Stop lastIn(History.Stretch stretch) {
        found = null;
        replay.repeat(history, stretch);
        return found;
    }

    private void begin(long from, long to, boolean first, @Nullable Predicate<Draft> goal) {
        boolean filterIsStale = filteredRevision != breakpoints.revision() || (goal == null) != (arrived == null);
        after = from;
        before = to;
        wantsFirst = first;
        arrived = goal;
        if (filterIsStale) {
            filteredRevision = breakpoints.revision();
            replay.only(this::mayStop);
        }
    }

    /** A goal may be reached anywhere. */
    private boolean mayStop(int pc, Instruction instruction) {
        if (arrived != null || breakpoints.isAt(pc)) {
            return true;
        }
        int written = instruction.registersWritten(replay.draft.cpu.quirks());
        for (Breakpoints.Point point : breakpoints.watches()) {
            int register = point.target().register();
            // A call of machine code, which may write anywhere, is among the writers of memory.
            if (instruction.writesMemory() || (register >= 0 && (written >> register & 1) != 0)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void execute(Draft machine, int word, long tick) {
        Breakpoints.Point breakpoint = breakpoints.before(machine, machine.pc);
        if (breakpoint != null || (arrived != null && arrived.test(machine))) {
            offer(tick, breakpoint == null ? "" : breakpoint.toString(), breakpoint);
        }
        Access access = Access.writing(machine, word);
        List<Watcher> watchers = watchers(machine, access);
        if (watchers.isEmpty()) {
            machine.execute(word);
            return;
        }
        int pc = machine.pc;
        int registers = machine.cpu.decode(word).registersWritten(machine.cpu.quirks());
        machine.execute(word);
        if (machine.status instanceof Status.Waiting waiting) {
            // FX0A writes its register only when the key arrives.
            registers &= ~(1 << waiting.register());
        }
        IntPredicate bytes = address -> access.surelyTouches(address, machine);
        offerWrite(watchers, machine, pc, registers, bytes, tick);
    }

    @Override
    public void keyArrived(Draft machine, int register, long tick, long frame) {
        offerWrite(
                watchers(machine, new Access(Span.NONE, 0, 0)),
                machine,
                machine.ram.wrap(machine.pc - 2),
                1 << register,
                address -> false,
                tick);
    }

    /** Of machine code, only a write that changes a value is noticed. */
    @Override
    public int runHost(Draft machine, Computer computer, int ticks) {
        int pc = computer.pc(machine);
        Breakpoints.Point breakpoint = breakpoints.before(machine, pc);
        if (breakpoint != null) {
            offer(machine.ticks, breakpoint.toString(), breakpoint);
        }
        List<Watcher> watchers = watchers(machine, new Access(Span.ANYWHERE, 0, machine.ram.size()));
        computer.run(machine, 1);
        offerWrite(watchers, machine, pc, 0, address -> false, machine.ticks);
        return 1;
    }

    /** For each watchpoint on a register, and each on memory that a write may reach. */
    private List<Watcher> watchers(Draft machine, Access write) {
        List<Watcher> watchers = new ArrayList<>();
        for (Breakpoints.Point point : breakpoints.watches()) {
            if (point.target().register() >= 0 || overlap(write, point.addresses(), machine)) {
                watchers.add(new Watcher(point, machine));
            }
        }
        return watchers;
    }

    private static boolean overlap(Access write, List<Integer> range, Draft machine) {
        int first = range.get(0);
        return write.mayTouch(first, machine)
                || (write.length() > 0 && machine.wrap(write.start() - first) < range.size());
    }

    private void offerWrite(
            List<Watcher> watchers, Draft machine, int pc, int registers, IntPredicate bytes, long tick) {
        for (Watcher watcher : watchers) {
            String reason = watcher.reason(machine, pc, registers, bytes);
            if (reason != null) {
                offer(tick + 1, reason, watcher.point());
                return;
            }
        }
    }

    private void offer(long tick, String reason, Breakpoints.@Nullable Point point) {
        if (tick > after && tick < before && (found == null || !wantsFirst)) {
            found = new Stop(tick, reason, point);
        }
    }
}
