package chip8.io;

import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;

/** How far a long job has come. Any thread may read it, or cancel the job. */
public final class Progress {
    /** What the job is doing, and the part of that which is done, from 0 to 1, if that is known. */
    public record Step(String text, OptionalDouble fraction) {}

    private final Consumer<Step> listener;
    private volatile Step step = new Step("", OptionalDouble.empty());
    private volatile boolean cancelled;

    public Progress() {
        this(step -> {});
    }

    public Progress(Consumer<Step> listener) {
        this.listener = listener;
    }

    public Step step() {
        return step;
    }

    /** A total below 1 is unknown. A cancelled job ends here. */
    public void report(String text, long done, long total) {
        endIfCancelled();
        step = new Step(text, total > 0 ? OptionalDouble.of((double) done / total) : OptionalDouble.empty());
        listener.accept(step);
    }

    public void cancel() {
        cancelled = true;
    }

    /** Throws {@link CancellationException} after {@link #cancel}. */
    public void endIfCancelled() {
        if (cancelled) {
            throw new CancellationException();
        }
    }
}
