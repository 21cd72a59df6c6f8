package chip8.debug;

import chip8.play.History;
import chip8.play.Timeline;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Steps by lines of the source. Where there is none, a step is an instruction. */
public final class LineSteps {
    /** The time just before an instruction. */
    private record Moment(long tick, int address, int depth) {}

    private final Debugger debugger;
    private final Vocabulary vocabulary;
    private final Moment start;

    /** For one step, from where the debugger is now. */
    public LineSteps(Debugger debugger) {
        this.debugger = debugger;
        vocabulary = debugger.vocabulary();
        start = new Moment(
                debugger.timeline().tick(),
                debugger.position().address(),
                debugger.now().stack().size());
    }

    /** Stops a game that has just started on its first line, after the assembler's own jump to main if there is one. */
    public void enter() {
        if (vocabulary.assembly() != null && !hasLine()) {
            debugger.step(1);
        } else {
            debugger.stop("");
        }
    }

    /** Runs to another line, which may be in a routine that this one calls. */
    public void into() {
        if (hasLine()) {
            debugger.runUntil(machine -> machine.depth() != start.depth() || endsLine(machine.pc()));
        } else {
            debugger.step(1);
        }
    }

    /** Runs to another line of this routine, or of its caller. */
    public void over() {
        if (hasLine()) {
            debugger.runUntil(machine ->
                    machine.depth() < start.depth() || (machine.depth() == start.depth() && endsLine(machine.pc())));
        } else {
            debugger.stepOver();
        }
    }

    /** Undoes {@link #over}: goes back to the start of the line that ran last in this routine, or of its call. */
    public void back() {
        Moment goal = hasLine() ? before(start) : null;
        if (goal == null) {
            debugger.back(1);
            return;
        }
        for (Moment earlier = before(goal); earlier != null && leadsAlongLine(earlier, goal); earlier = before(goal)) {
            goal = earlier;
        }
        debugger.goTo(goal.tick(), "");
    }

    private boolean hasLine() {
        return debugger.position().routine() == null && vocabulary.line(start.address()) != 0;
    }

    /** A loop within one line takes a step for each turn, as it may never end. */
    private boolean endsLine(int address) {
        return address <= start.address() || vocabulary.line(address) != vocabulary.line(start.address());
    }

    private boolean leadsAlongLine(Moment from, Moment to) {
        return from.depth() == to.depth()
                && from.address() < to.address()
                && vocabulary.line(from.address()) == vocabulary.line(to.address());
    }

    /** The last instruction before a moment that was not in a deeper call; null if history has none. */
    private @Nullable Moment before(Moment moment) {
        AtomicReference<@Nullable Moment> found = new AtomicReference<>();
        Timeline timeline = debugger.timeline();
        Replay replay = new Replay(timeline.cpu(), timeline.now(), (machine, word, tick) -> {
            if (tick < moment.tick() && machine.depth() <= moment.depth()) {
                found.set(new Moment(tick, machine.pc(), machine.depth()));
            }
        });
        for (History.Stretch stretch : timeline.history().stretchesBefore(moment.tick())) {
            replay.repeat(timeline.history(), stretch);
            if (found.get() != null) {
                break;
            }
        }
        return found.get();
    }
}
