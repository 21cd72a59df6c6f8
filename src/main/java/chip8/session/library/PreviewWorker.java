package chip8.session.library;

import chip8.io.UnusableException;
import chip8.play.Thumbnail;
import chip8.rom.Choices;
import chip8.rom.Program;
import chip8.rom.Setup;
import chip8.rom.database.Database;
import chip8.rom.decide.SettingSources;
import chip8.session.app.ProductVersion;
import chip8.session.game.Location;
import chip8.store.DamagedException;
import chip8.store.Home;
import chip8.store.Preview;
import chip8.store.ThumbnailCache;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Makes previews in the order of asking. A program whose picture is not on disk runs in turns, so that a slow one holds up no other. */
final class PreviewWorker {
    /** Most programs need a fraction of one turn. */
    static final long TURN_NANOS = 25_000_000;

    private final Home home;
    private final ThumbnailCache cache;
    private final Executor thread;
    private final LongSupplier nanoTime;
    private final AtomicInteger turnsToCome = new AtomicInteger();
    private final AtomicInteger finished = new AtomicInteger();

    /** The thread must run its tasks in order. */
    PreviewWorker(Home home, Executor thread, LongSupplier nanoTime) {
        this.home = home;
        cache = new ThumbnailCache(home, ProductVersion.text());
        this.thread = thread;
        this.nanoTime = nanoTime;
    }

    /** Cancelling the result ends the work, also in the middle of a run. */
    CompletableFuture<Preview> start(Location location, Database database) {
        Job job = new Job(location, database);
        queue(job);
        return job.result;
    }

    /** How many previews were made or have failed. */
    int finished() {
        return finished.get();
    }

    /** Other background work calls this between its steps, as what is in view comes first. */
    void awaitIdle() {
        while (turnsToCome.get() > 0) {
            CompletableFuture.runAsync(() -> {}, thread).join();
        }
    }

    private void queue(Job job) {
        turnsToCome.incrementAndGet();
        thread.execute(() -> {
            job.takeTurn();
            if (!job.result.isDone()) {
                queue(job);
            } else if (!job.result.isCancelled()) {
                finished.incrementAndGet();
            }
            turnsToCome.decrementAndGet();
        });
    }

    private record Run(Setup setup, Thumbnail thumbnail, String name) {}

    private final class Job {
        private final CompletableFuture<Preview> result = new CompletableFuture<>();
        private final Location location;
        private final Database database;
        private @Nullable Run run;

        Job(Location location, Database database) {
            this.location = location;
            this.database = database;
        }

        void takeTurn() {
            long start = nanoTime.getAsLong();
            try {
                while (!result.isDone() && nanoTime.getAsLong() - start < TURN_NANOS) {
                    step();
                }
            } catch (RuntimeException | VirtualMachineError problem) {
                result.completeExceptionally(Containment.explain(location.name(), problem));
            }
        }

        private void step() {
            if (run == null) {
                begin(location.load());
            } else if (!run.thumbnail().isDone()) {
                run.thumbnail().runFrame();
            } else {
                Setup setup = run.setup();
                Preview preview = new Preview(
                        run.thumbnail().screen(),
                        setup.platform(),
                        setup.rotation(),
                        setup.choices().colors());
                cache.write(run.name(), preview);
                result.complete(preview);
            }
        }

        private void begin(Program program) {
            Choices saved = savedChoices(program);
            String name = cache.nameOf(
                    program,
                    List.of(
                            saved,
                            program.optionsFile().choices(),
                            program.options().choices(),
                            database.listing(program).choices()));
            Optional<Preview> kept = cache.read(name);
            if (kept.isPresent()) {
                result.complete(kept.get());
            } else {
                Setup setup = SettingSources.of(program)
                        .withSaved(saved)
                        .withDatabase(database)
                        .resolve();
                run = new Run(setup, new Thumbnail(setup), name);
            }
        }

        private Choices savedChoices(Program program) {
            try {
                return location.savesIn(home, program).choices();
            } catch (DamagedException | UnusableException reportedWhenTheGameOpens) {
                return Choices.NONE;
            }
        }
    }
}
