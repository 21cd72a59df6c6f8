package chip8.play;

import chip8.core.Cpu;
import chip8.core.Engine;
import chip8.core.Runner;
import chip8.core.State;
import java.util.function.LongToIntFunction;

/** A game in progress, which can be moved to any moment of its history. */
public final class Timeline {
    private final Cpu cpu;
    private final Runner runner;
    private final History history;
    private final WriteRecorder writes;
    private State now;

    public Timeline(Cpu cpu, State first, Engine engine) {
        this(cpu, first, engine, History.maxBytes(cpu.platform()));
    }

    Timeline(Cpu cpu, State first, Engine engine, long maxBytes) {
        this.cpu = cpu;
        runner = new Runner(cpu, first, engine);
        history = new History(first, maxBytes);
        writes = new WriteRecorder(cpu, runner.trace());
        now = first;
    }

    public Cpu cpu() {
        return cpu;
    }

    public State now() {
        return now;
    }

    public long tick() {
        return now.clock().ticks();
    }

    public History history() {
        return history;
    }

    /** As of the latest moment of history. */
    public LastWrites lastWrites() {
        return writes.upToDate();
    }

    public int keysPolled() {
        return runner.keysPolled();
    }

    public boolean isInPast() {
        return tick() < history.latest().clock().ticks();
    }

    /** The keypad that the current frame has: in the past the recorded one, and else the live one. */
    public int keys(int live) {
        return isInPast() ? history.keysIn(now.clock().frame()) : live;
    }

    /** How many ticks {@link #advance} can run at once: in the past it stops at each kept state, which may be an edit. */
    public int reach() {
        return isInPast() ? (int) Math.min(Integer.MAX_VALUE, history.nextKept(tick()) - tick()) : Integer.MAX_VALUE;
    }

    /** Runs at most so many ticks, and not past the end of a frame. In the past, what happened happens again. */
    public void advance(int liveKeys, int ticks) {
        if (now.status().isFinal() || ticks == 0) {
            return;
        }
        boolean replaying = isInPast();
        State before = now;
        writes.setLive(!replaying);
        now = runner.advance(now, keys(liveKeys), Math.min(ticks, reach()));
        if (!replaying) {
            history.extend(now);
            writes.played(before, now);
        } else if (history.isEdit(tick())) {
            now = history.keptAt(tick());
        }
    }

    /** Plays on to a tick, or to the program's end, with the keypad that a script gives for each frame. */
    public void playTo(long tick, LongToIntFunction keysInFrame) {
        while (tick() < tick && !now.status().isFinal()) {
            advance(keysInFrame.applyAsInt(now.clock().frame()), (int) Math.min(Integer.MAX_VALUE, tick - tick()));
        }
    }

    /** Goes to a tick, or as near to it as history reaches. */
    public void seek(long tick) {
        long target = Math.min(tick, history.latest().clock().ticks());
        now = history.keptAt(target);
        while (tick() < target && !now.status().isFinal()) {
            advance(0, (int) Math.min(Integer.MAX_VALUE, target - tick()));
        }
    }

    /** Goes to the start of a frame, or as near to it as history reaches. */
    public void seekFrame(long frame) {
        now = history.keptBefore(frame);
        while (now.clock().frame() < frame && isInPast() && !now.status().isFinal()) {
            advance(0, Integer.MAX_VALUE);
        }
    }

    /** Makes this moment the present: what followed it is forgotten. */
    public void branch() {
        history.cut(now, false);
    }

    /** Changes the machine at this moment, which starts a new future. */
    public void edit(State changed) {
        now = changed;
        history.cut(now, true);
    }
}
