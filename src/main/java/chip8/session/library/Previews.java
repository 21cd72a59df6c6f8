package chip8.session.library;

import chip8.core.Screen;
import chip8.play.Thumbnail;
import chip8.rom.Program;
import chip8.rom.ReasonedChoices;
import chip8.rom.Setup;
import chip8.rom.database.Database;
import chip8.rom.decide.Decider;
import chip8.session.Location;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;

/** Runs programs in the background for their thumbnails, and only those that are in view. */
public final class Previews {
    /** What running a program showed. */
    public record Preview(Setup setup, Screen screen, String description) {}

    private static final int MAX_KEPT = 500;

    private final Supplier<Database> database;
    private final Executor worker;
    private final Runnable onProgress;
    private final Map<Location, CompletableFuture<Preview>> lastUsedLast = new LinkedHashMap<>(16, 0.75f, true);
    private final Map<Location, CompletableFuture<Preview>> waiting = new HashMap<>();

    Previews(Supplier<Database> database, Executor worker, Runnable onProgress) {
        this.database = database;
        this.worker = worker;
        this.onProgress = onProgress;
    }

    /** Being made, made, or failed. */
    public CompletableFuture<Preview> of(Location location) {
        CompletableFuture<Preview> preview = lastUsedLast.computeIfAbsent(location, this::start);
        if (lastUsedLast.size() > MAX_KEPT) {
            lastUsedLast.remove(lastUsedLast.keySet().iterator().next());
        }
        return preview;
    }

    /** Gives up those that were scrolled past before their turn, so that the visible ones do not wait for them. */
    public void concentrateOn(Collection<Location> visible) {
        waiting.forEach((location, preview) -> {
            if (!visible.contains(location) && preview.cancel(false)) {
                lastUsedLast.remove(location);
            }
        });
        waiting.values().removeIf(CompletableFuture::isDone);
    }

    void clear() {
        concentrateOn(List.of());
        lastUsedLast.clear();
    }

    private CompletableFuture<Preview> start(Location location) {
        CompletableFuture<Preview> preview = CompletableFuture.supplyAsync(() -> run(location), worker);
        worker.execute(onProgress);
        waiting.put(location, preview);
        return preview;
    }

    private Preview run(Location location) {
        Program program = location.load();
        Setup setup = Decider.decide(program, ReasonedChoices.NONE, ReasonedChoices.NONE, database.get());
        return new Preview(
                setup, Thumbnail.of(setup), database.get().about(program).description());
    }
}
