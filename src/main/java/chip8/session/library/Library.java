package chip8.session.library;

import chip8.core.Screen;
import chip8.play.Thumbnail;
import chip8.rom.Program;
import chip8.rom.ReasonedChoices;
import chip8.rom.Setup;
import chip8.rom.decide.Decider;
import chip8.session.Location;
import chip8.session.Session;
import chip8.session.app.Background;
import chip8.session.app.Storage;
import chip8.store.Setting;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** The programs on offer: bundled, recent and in the user's folders. They are found and run in the background. */
public final class Library {
    /** What running a program showed. */
    public record Preview(Setup setup, Screen screen, String description) {}

    private final Session session;
    private final Background scanning = new Background("library");
    private final Background previewing = new Background("previews");
    private final Map<Location, CompletableFuture<Preview>> previews = new HashMap<>();
    private final AtomicInteger progress = new AtomicInteger();
    private volatile List<Shelf> shelves = List.of();
    private final LibraryScanner scanner;
    private LibraryScanner.@Nullable Sources scanned;

    public Library(Session session) {
        this.session = session;
        scanner = new LibraryScanner(session.notices());
    }

    /** A number that changes whenever there is more to show. */
    public int progress() {
        return progress.get();
    }

    /** Looks at the disk again the next time it is shown. */
    public void invalidate() {
        scanned = null;
    }

    /** The ZIP archive whose shelf comes first, because the user has opened it. */
    public @Nullable Path openedArchive() {
        return session.opener().openedArchive();
    }

    public List<Shelf> shelves() {
        Storage storage = session.storage();
        LibraryScanner.Sources sources = new LibraryScanner.Sources(
                openedArchive(),
                storage.settings().get(Setting.RECENT),
                storage.settings().get(Setting.FOLDERS),
                storage.database());
        if (!sources.equals(scanned)) {
            scanned = sources;
            previews.clear();
            scanning.run(() -> scan(sources));
        }
        return shelves;
    }

    /** Waits until the shelves that were last asked for are filled. */
    public void awaitShelves() {
        scanning.drain();
    }

    /** Being made, made, or failed. */
    public CompletableFuture<Preview> preview(Location location) {
        return previews.computeIfAbsent(
                location,
                unused -> previewing
                        .supply(() -> run(location))
                        .whenComplete((made, failure) -> progress.incrementAndGet()));
    }

    private Preview run(Location location) {
        Program program = location.load();
        Setup setup = Decider.decide(
                program,
                ReasonedChoices.NONE,
                ReasonedChoices.NONE,
                session.storage().database());
        return new Preview(
                setup,
                Thumbnail.of(setup),
                session.storage().database().about(program).description());
    }

    private void scan(LibraryScanner.Sources sources) {
        if (shelves.isEmpty()) {
            // The first look at large folders takes a moment, so the other shelves go up before it.
            show(scanner.scan(
                    new LibraryScanner.Sources(sources.archive(), sources.recent(), List.of(), sources.database())));
        }
        show(scanner.scan(sources));
    }

    private void show(List<Shelf> found) {
        shelves = found;
        progress.incrementAndGet();
    }
}
