package chip8.debug;

import chip8.play.History;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds the last time that something happened. Each stretch of history can be replayed by itself, so the stretches are
 * dealt out, the latest first, to a searcher on each core.
 */
final class BackwardSearch<T> {
    /** Most answers lie this near, and come sooner than another thread would start. */
    private static final long TICKS_ALONE = 200_000;

    private static final int MAX_THREADS = 8;

    /** Has a machine of its own, and is used by one thread. */
    @FunctionalInterface
    interface Searcher<T> {
        @Nullable
        T lastIn(History.Stretch stretch);
    }

    private final History history;
    private final Supplier<Searcher<T>> searchers;
    private final long quietFrom;
    private long dealtFrom;
    private long foundBefore = -1;
    private @Nullable T found;

    private BackwardSearch(History history, long tick, long quietFrom, Supplier<Searcher<T>> searchers) {
        this.history = history;
        this.searchers = searchers;
        this.quietFrom = quietFrom;
        dealtFrom = tick;
    }

    /**
     * What the latest stretch before a tick has to show, of those that show anything.
     *
     * @param quietFrom a tick from which on only an edit can be an answer
     */
    static <T> Optional<T> before(long tick, long quietFrom, History history, Supplier<Searcher<T>> searchers) {
        return new BackwardSearch<>(history, tick, quietFrom, searchers).run();
    }

    private Optional<T> run() {
        Searcher<T> own = searchers.get();
        passQuiet();
        searchBackTo(dealtFrom - TICKS_ALONE, own);
        List<ForkJoinTask<?>> helpers = new ArrayList<>();
        int threads = isOver() ? 1 : Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());
        while (helpers.size() < threads - 1) {
            helpers.add(
                    ForkJoinTask.adapt(() -> searchBackTo(0, searchers.get())).fork());
        }
        try {
            searchBackTo(0, own);
        } finally {
            // A helper may hold a later stretch than the one that has answered.
            for (ForkJoinTask<?> helper : helpers) {
                helper.join();
            }
        }
        return Optional.ofNullable(found);
    }

    private void searchBackTo(long tick, Searcher<T> searcher) {
        for (History.Stretch stretch = deal(tick); stretch != null; stretch = deal(tick)) {
            T answer = searcher.lastIn(stretch);
            if (answer != null) {
                offer(answer, stretch);
            }
        }
    }

    private synchronized boolean isOver() {
        return found != null || dealtFrom <= history.earliest().clock().ticks();
    }

    private synchronized History.@Nullable Stretch deal(long backTo) {
        if (isOver() || dealtFrom <= backTo) {
            return null;
        }
        History.Stretch stretch = new History.Stretch(history.keptAt(dealtFrom - 1), dealtFrom);
        dealtFrom = stretch.start();
        passQuiet();
        return stretch;
    }

    private synchronized void passQuiet() {
        if (dealtFrom > quietFrom) {
            dealtFrom = Math.max(quietFrom, history.lastEditAt(dealtFrom));
        }
    }

    private synchronized void offer(T answer, History.Stretch stretch) {
        if (stretch.end() > foundBefore) {
            found = answer;
            foundBefore = stretch.end();
        }
    }
}
