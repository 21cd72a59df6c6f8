package chip8.play;

import chip8.core.Cpu;
import chip8.core.Footprint;
import chip8.core.State;

/** Now and then moves a game's {@link Footprint} into its {@link LastWrites}. What a replay of the past leaves is dropped. */
final class WriteRecorder {
    /** A search replays about this much more than it has to; moving more often would slow the game down. */
    private static final int TICKS_APART = 200_000;

    private final Footprint footprint;
    private final LastWrites lastWrites;
    private boolean live = true;
    private long tick;
    private long ticksUnmoved;

    WriteRecorder(Cpu cpu, Footprint footprint) {
        this.footprint = footprint;
        lastWrites = new LastWrites(cpu, footprint.flatSize());
    }

    /** Says whether the next run adds to history. */
    void setLive(boolean next) {
        if (live && !next) {
            move();
        } else if (!live && next) {
            footprint.clear();
        }
        live = next;
    }

    void played(State from, State to) {
        lastWrites.addUntraced(from, to);
        tick = to.clock().ticks();
        ticksUnmoved += tick - from.clock().ticks();
        if (ticksUnmoved >= TICKS_APART) {
            move();
        }
    }

    LastWrites upToDate() {
        move();
        return lastWrites;
    }

    private void move() {
        if (ticksUnmoved > 0) {
            lastWrites.add(footprint, tick);
            footprint.clear();
            ticksUnmoved = 0;
        }
    }
}
