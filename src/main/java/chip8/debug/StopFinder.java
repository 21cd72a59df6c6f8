package chip8.debug;

import chip8.analysis.Access;
import chip8.core.Draft;
import chip8.core.State;
import chip8.core.spec.Span;
import chip8.core.text.Hex;
import chip8.host.computer.Computer;
import chip8.play.History;
import chip8.play.Timeline;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Looks through a stretch of time for the first, or the last, moment at which to stop. */
final class StopFinder implements Replay.Observer {
    record Stop(long tick, String reason) {}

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
            offer(tick, breakpoint == null ? "" : breakpoint.toString());
        }
        int pc = machine.pc;
        if (machine.decode(word).row().memoryWritten() == Span.NONE) {
            machine.execute(word);
            return;
        }
        Access access = Access.writing(machine, word);
        IntPredicate changed = changesFromNow(machine);
        machine.execute(word);
        offerWrite(machine, changed.or(address -> access.surelyTouches(address, machine.ram)), pc, tick);
    }

    /** Of machine code, only a write that changes a byte is noticed. */
    @Override
    public int runHost(Draft machine, Computer computer, int ticks) {
        int pc = computer.pc(machine);
        Breakpoints.Point breakpoint = breakpoints.before(machine, pc);
        if (breakpoint != null) {
            offer(machine.ticks, breakpoint.toString());
        }
        IntPredicate changed = changesFromNow(machine);
        computer.run(machine, 1);
        offerWrite(machine, changed, pc, machine.ticks);
        return 1;
    }

    /** A test, for later, of whether the byte at a stop's address differs from what it is now. */
    private IntPredicate changesFromNow(Draft machine) {
        Map<Integer, Integer> old = new HashMap<>();
        for (Breakpoints.Point point : breakpoints.all()) {
            int address = point.addresses().get(0);
            old.put(address, machine.ram.read(address));
        }
        return address -> old.getOrDefault(address, 0) != machine.ram.read(address);
    }

    private void offerWrite(Draft machine, IntPredicate written, int pc, long tick) {
        Breakpoints.Point watch = breakpoints.after(machine, written);
        if (watch != null) {
            String value = Expression.format(machine.ram.read(watch.addresses().get(0)));
            offer(tick + 1, watch + ": " + Hex.address(pc) + " wrote " + value);
        }
    }

    private void offer(long tick, String reason) {
        if (tick > after && tick < before && (found == null || !wantsFirst)) {
            found = new Stop(tick, reason);
        }
    }
}
