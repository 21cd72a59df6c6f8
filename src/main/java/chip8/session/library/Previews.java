package chip8.session.library;

import static java.util.Objects.requireNonNull;

import chip8.rom.database.Database;
import chip8.session.game.Location;
import chip8.store.Preview;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The previews of the programs that are in view, and of those that were in view last. */
public final class Previews {
    /** Some 2,000 plain screens, or some 20 of MegaChip's. Those in view are kept even beyond it. */
    static final int MAX_BYTES = 8 << 20;

    private final Supplier<Database> database;
    private final PreviewWorker worker;
    private final Map<Location, CompletableFuture<Preview>> waiting = new HashMap<>();
    private final Map<Location, CompletableFuture<Preview>> lastUsedLast = new LinkedHashMap<>(16, 0.75f, true);
    private long keptBytes;

    Previews(Supplier<Database> database, PreviewWorker worker) {
        this.database = database;
        this.worker = worker;
    }

    /** Being made, made, or failed. */
    public CompletableFuture<Preview> of(Location location) {
        begin(location);
        return requireNonNull(ifBegun(location));
    }

    /** For one that will soon be asked for. */
    public void begin(Location location) {
        if (ifBegun(location) == null) {
            waiting.put(location, worker.start(location, database.get()));
        }
    }

    /** Begins no work. */
    public @Nullable CompletableFuture<Preview> ifBegun(Location location) {
        CompletableFuture<Preview> kept = lastUsedLast.get(location);
        return kept != null ? kept : waiting.get(location);
    }

    /** Gives up those that were scrolled past before they were made, so that the visible ones do not wait for them. */
    public void concentrateOn(Set<Location> visible) {
        for (Location location : List.copyOf(waiting.keySet())) {
            CompletableFuture<Preview> preview = requireNonNull(waiting.get(location));
            if (preview.isDone()) {
                waiting.remove(location);
                lastUsedLast.put(location, preview);
                keptBytes += bytesOf(preview);
            } else if (!visible.contains(location)) {
                waiting.remove(location);
                preview.cancel(false);
            }
        }
        forgetOldest(visible);
    }

    void clear() {
        concentrateOn(Set.of());
        lastUsedLast.clear();
        keptBytes = 0;
    }

    private void forgetOldest(Set<Location> visible) {
        Iterator<Map.Entry<Location, CompletableFuture<Preview>>> oldestFirst =
                lastUsedLast.entrySet().iterator();
        while (keptBytes > MAX_BYTES && oldestFirst.hasNext()) {
            Map.Entry<Location, CompletableFuture<Preview>> kept = oldestFirst.next();
            if (!visible.contains(kept.getKey())) {
                keptBytes -= bytesOf(kept.getValue());
                oldestFirst.remove();
            }
        }
    }

    private static int bytesOf(CompletableFuture<Preview> done) {
        return done.isCompletedExceptionally()
                ? Preview.PLAIN_BYTES
                : done.join().heapBytes();
    }
}
