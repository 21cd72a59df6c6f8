package chip8.play;

import chip8.core.Draft;
import chip8.core.Engine;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs on one engine until the time that this takes shows that a faster one is worth getting ready. */
final class SwitchingEngine implements Engine {
    /** A stretch of fewer instructions gains little from compiled code, and is not timed. */
    static final int LONG_STRETCH = 500;

    /** About what it costs to load the recompiler and compile a small program. */
    static final long PATIENCE_NANOS = 150_000_000;

    /** A fiftieth of the time that passes is not held against the engine, so an ordinary game never switches. */
    static final int FREE_PART = 50;

    private final Engine first;
    private final Supplier<CompletableFuture<Engine>> prepareFaster;
    private final LongSupplier nanos;
    private @Nullable CompletableFuture<Engine> faster;
    private long cost;
    private long lastEnd;

    /** The first engine goes on while the faster one is being prepared. */
    SwitchingEngine(Engine first, Supplier<CompletableFuture<Engine>> prepareFaster, LongSupplier nanos) {
        this.first = first;
        this.prepareFaster = prepareFaster;
        this.nanos = nanos;
        lastEnd = nanos.getAsLong();
    }

    @Override
    public int run(Draft draft, int count) {
        if (faster != null) {
            return (faster.isDone() ? faster.join() : first).run(draft, count);
        }
        return count < LONG_STRETCH ? first.run(draft, count) : runTimed(draft, count);
    }

    private int runTimed(Draft draft, int count) {
        long start = nanos.getAsLong();
        int done = first.run(draft, count);
        long end = nanos.getAsLong();
        long spent = done < LONG_STRETCH ? 0 : end - start;
        cost = Math.max(0, cost + spent - (end - lastEnd) / FREE_PART);
        lastEnd = end;
        if (cost >= PATIENCE_NANOS) {
            faster = prepareFaster.get();
        }
        return done;
    }
}
