package chip8.debug;

import chip8.core.State;
import chip8.play.Timeline;
import org.jspecify.annotations.Nullable;

/** How often the instruction at each address has run, over any number of games. */
public final class InstructionCounts {
    /** No source puts code further up. */
    private final long[] counts = new long[0x10000];

    private @Nullable Timeline followed;
    private @Nullable Replay counter;

    /** Counts what a timeline has just played, within one frame, since an earlier state. */
    public void add(Timeline timeline, State before) {
        if (counter == null || !timeline.equals(followed)) {
            followed = timeline;
            counter = new Replay(timeline.cpu(), before, (machine, word, tick) -> {
                if (machine.pc() < counts.length) {
                    counts[machine.pc()]++;
                }
            });
        }
        counter.load(before);
        counter.advance(timeline.now().keys(), timeline.tick() - before.clock().ticks());
    }

    public long at(int address) {
        return counts[address];
    }
}
