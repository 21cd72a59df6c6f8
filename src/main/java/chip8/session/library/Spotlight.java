package chip8.session.library;

import chip8.media.Picture;
import chip8.play.Thumbnail;
import chip8.rom.Setup;
import chip8.rom.controls.FoundControls;
import chip8.rom.database.Database;
import chip8.session.app.Background;
import chip8.session.app.Colors;
import chip8.session.app.Storage;
import chip8.session.game.Location;
import chip8.session.input.KeyMap;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** The chosen game of the library. Its details, its controls and its moving picture are all made in the background. */
public final class Spotlight {
    /** A game that is only passed on the way to another is not run. */
    private static final long SETTLE_MILLIS = 400;

    /** The work for one choice, and what it has yielded so far. */
    private static final class Findings {
        private final Location location;
        private final Database database;
        private volatile boolean dropped;
        private volatile @Nullable GameDetails details;
        private volatile @Nullable String problem;
        private volatile @Nullable KeyMap keyMap;
        private volatile @Nullable Picture picture;

        Findings(Location location, Database database) {
            this.location = location;
            this.database = database;
        }
    }

    private final Storage storage;
    private final Colors colors;
    private final Background reader = new Background("details");
    private final Background stage = new Background("demo");
    private final Background laboratory = new Background("details' controls");
    private final AtomicInteger progress = new AtomicInteger();
    private @Nullable Findings chosen;

    public Spotlight(Storage storage, Colors colors) {
        this.storage = storage;
        this.colors = colors;
    }

    /** Null ends all work. */
    public void choose(@Nullable Location location) {
        if (chosen != null) {
            if (chosen.location.equals(location) && chosen.database.equals(storage.database())) {
                return;
            }
            chosen.dropped = true;
        }
        Findings next = location == null ? null : new Findings(location, storage.database());
        chosen = next;
        if (next != null) {
            reader.run(() -> step(next, () -> read(next)));
        }
    }

    /** A number that changes whenever there is more to show. */
    public int progress() {
        return progress.get();
    }

    public Optional<GameDetails> details() {
        return Optional.ofNullable(chosen).map(findings -> findings.details);
    }

    /** Why the game cannot be played. */
    public Optional<String> problem() {
        return Optional.ofNullable(chosen).map(findings -> findings.problem);
    }

    /** Empty until the game's controls are found. */
    public Optional<KeyMap> keyMap() {
        return Optional.ofNullable(chosen).map(findings -> findings.keyMap);
    }

    /** Empty until the game has drawn something. */
    public Optional<Picture> picture() {
        return Optional.ofNullable(chosen).map(findings -> findings.picture);
    }

    private void step(Findings findings, Runnable work) {
        try {
            if (!findings.dropped) {
                work.run();
            }
        } catch (RuntimeException | VirtualMachineError problem) {
            findings.problem =
                    Containment.explain(findings.location.name(), problem).getMessage();
            progress.incrementAndGet();
        }
    }

    private void read(Findings findings) {
        // The game may just have been left, and its place be on the way to the disk.
        storage.awaitWrites();
        GameDetails details = GameDetails.read(findings.location, storage);
        findings.details = details;
        progress.incrementAndGet();
        onceSettled(stage, findings, () -> perform(details.setup(), findings));
        onceSettled(laboratory, findings, () -> {
            findings.keyMap = new KeyMap(storage.settings(), details.settings(), FoundControls.in(details.setup()));
            progress.incrementAndGet();
        });
    }

    private void onceSettled(Background thread, Findings findings, Runnable work) {
        CompletableFuture.delayedExecutor(SETTLE_MILLIS, TimeUnit.MILLISECONDS, thread::run)
                .execute(() -> step(findings, work));
    }

    private void perform(Setup setup, Findings findings) {
        // It goes on from its thumbnail, so that a finished scene does not give way to a half-drawn one.
        Thumbnail opening = new Thumbnail(setup);
        while (!findings.dropped && !opening.isDone()) {
            opening.runFrame();
        }
        Demo demo = new Demo(setup, opening.state());
        long frameNanos = TimeUnit.SECONDS.toNanos(1) / demo.framesPerSecond();
        while (!findings.dropped && !demo.isOver()) {
            long start = System.nanoTime();
            if (demo.runFrame() && !demo.isBlank()) {
                findings.picture = demo.picture(colors.of(setup));
                progress.incrementAndGet();
            }
            // A heavy game runs slowly, rather than take more than half a core.
            long used = System.nanoTime() - start;
            LockSupport.parkNanos(Math.max(used, frameNanos - used));
        }
    }
}
