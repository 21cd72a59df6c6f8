package chip8.debug;

import chip8.analysis.Access;
import chip8.core.Draft;
import chip8.core.State;
import chip8.core.Status;
import chip8.core.spec.Span;
import chip8.host.computer.Computer;
import chip8.play.History;
import chip8.play.Timeline;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Looks through a stretch of time for the first, or the last, moment at which to stop. */
final class StopFinder implements Replay.Observer {
    record Stop(long tick, String reason, Breakpoints.@Nullable Point point) {}

    private final Breakpoints breakpoints;
    private final Replay replay;
    private Predicate<Draft> arrived = machine -> false;
    private long after;
    private long before;
    private boolean wantsFirst;
    private @Nullable Stop found;

    StopFinder(Timeline timeline, Breakpoints breakpoints) {
        this.breakpoints = breakpoints;
        replay = new Replay(timeline.cpu(), timeline.now(), this);
    }

    /** The first stop after a tick, in the next so many ticks of this frame. */
    @Nullable
    Stop ahead(State now, int keys, int ticks, long since, Predicate<Draft> goal) {
        begin(since, Long.MAX_VALUE, true, goal);
        replay.draft.load(now);
        replay.advance(keys, ticks);
        return found;
    }

    /** The last stop before a tick. */
    @Nullable
    Stop behind(History history, long tick) {
        begin(-1, tick, false, machine -> false);
        for (History.Stretch stretch : history.stretchesBefore(tick)) {
            replay.repeat(history, stretch);
            if (found != null) {
                break;
            }
        }
        return found;
    }

    private void begin(long from, long to, boolean first, Predicate<Draft> goal) {
        after = from;
        before = to;
        wantsFirst = first;
        arrived = goal;
        found = null;
    }

    @Override
    public void execute(Draft machine, int word, long tick) {
        Breakpoints.Point breakpoint = breakpoints.before(machine, machine.pc);
        if (breakpoint != null || arrived.test(machine)) {
            offer(tick, breakpoint == null ? "" : breakpoint.toString(), breakpoint);
        }
        if (breakpoints.watches().isEmpty()) {
            machine.execute(word);
            return;
        }
        int pc = machine.pc;
        int registers = machine.cpu.decode(word).registersWritten(machine.cpu.quirks());
        boolean writesMemory = machine.decode(word).row().memoryWritten() != Span.NONE;
        Access access = writesMemory ? Access.writing(machine, word) : null;
        List<Watcher> watchers = watchers(machine, writesMemory);
        machine.execute(word);
        if (machine.status instanceof Status.Waiting waiting) {
            // FX0A writes its register only when the key arrives.
            registers &= ~(1 << waiting.register());
        }
        IntPredicate bytes = address -> access != null && access.surelyTouches(address, machine.ram);
        offerWrite(watchers, machine, pc, registers, bytes, tick);
    }

    @Override
    public void keyArrived(Draft machine, int register, long tick, long frame) {
        offerWrite(
                watchers(machine, false),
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
        List<Watcher> watchers = watchers(machine, true);
        computer.run(machine, 1);
        offerWrite(watchers, machine, pc, 0, address -> false, machine.ticks);
        return 1;
    }

    private List<Watcher> watchers(Draft machine, boolean ofMemoryToo) {
        List<Watcher> watchers = new ArrayList<>();
        for (Breakpoints.Point point : breakpoints.watches()) {
            if (ofMemoryToo || point.target().register() >= 0) {
                watchers.add(new Watcher(point, machine));
            }
        }
        return watchers;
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
