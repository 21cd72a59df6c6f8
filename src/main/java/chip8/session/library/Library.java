package chip8.session.library;

import chip8.core.Platform;
import chip8.session.GameOpener;
import chip8.session.app.Background;
import chip8.session.app.Notices;
import chip8.session.app.Storage;
import chip8.store.Setting;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The programs on offer: bundled, recent and in the user's folders. They are found and run in the background. */
public final class Library {
    /** What the user is looking for. An empty text and no platform stand for everything. */
    public record Filter(String text, @Nullable Platform platform) {
        public static final Filter NONE = new Filter("", null);
    }

    /** All that decides what a filter leaves. */
    private record Showing(Catalogue catalogue, Filter filter, int platformProgress) {}

    private final Storage storage;
    private final GameOpener opener;
    private final Background scanning = new Background("library");
    private final AtomicInteger progress = new AtomicInteger();
    private final AtomicInteger scansToDo = new AtomicInteger();
    private final LibraryScanner scanner;
    private final PreviewWorker previewWorker;
    private final RightOfWay rightOfWay;
    private final Previews previews;
    private final PlatformIndex platforms;
    private final AtomicInteger latestScan = new AtomicInteger();
    private volatile Catalogue found = new Catalogue(List.of(), List.of());
    private LibraryScanner.@Nullable Sources scanned;
    private Catalogue catalogue = found;
    private @Nullable Catalogue detecting;
    private @Nullable Showing showing;
    private List<Shelf> shown = List.of();

    public Library(Storage storage, Notices notices, GameOpener opener) {
        this.storage = storage;
        this.opener = opener;
        scanner = new LibraryScanner(notices, storage.home().games());
        previewWorker = new PreviewWorker(storage.home(), new Background("previews")::run, System::nanoTime);
        rightOfWay = new RightOfWay(previewWorker);
        platforms = new PlatformIndex(rightOfWay::await);
        previews = new Previews(storage::database, previewWorker);
    }

    /** A number that changes whenever there is more to show. */
    public int progress() {
        return progress.get() + previewWorker.finished() + platforms.progress();
    }

    /** Stops the background work, and looks at the disk again the next time it is shown. */
    public void invalidate() {
        scanned = null;
        latestScan.incrementAndGet();
        previews.clear();
        detectPlatformsOf(null);
    }

    /** The ZIP archive whose shelf comes first, because the user has opened it. */
    public @Nullable Path openedArchive() {
        return opener.openedArchive();
    }

    public Previews previews() {
        return previews;
    }

    /** The very same list until something changes, so it can be asked for in every frame. */
    public List<Shelf> shelves(Filter filter) {
        prepare();
        List<String> favourites = storage.settings().get(Setting.FAVOURITES);
        Catalogue latest = found;
        // A star shows at once, though the scan that it starts has not ended.
        catalogue = (catalogue.hasShelvesOf(latest) ? catalogue : latest).withFavourites(favourites);
        Platform platform = filter.platform();
        detectPlatformsOf(platform == null ? null : catalogue);
        Showing now = new Showing(catalogue, filter, platform == null ? 0 : platforms.progress());
        if (!now.equals(showing)) {
            showing = now;
            Predicate<LibraryEntry> wanted = entry -> platform == null || platforms.isFor(entry, platform);
            if (!filter.text().isBlank()) {
                shown = catalogue.search(filter.text(), wanted);
            } else {
                shown = platform == null ? catalogue.everything() : catalogue.browse(wanted);
            }
        }
        return shown;
    }

    /** All shelves, empty or not, as they were when {@link #shelves} was last called. */
    List<Shelf> outline() {
        return catalogue.outline();
    }

    /** Its title, and what tells it from others of that title. */
    public String nameOf(LibraryEntry entry) {
        return catalogue.nameOf(entry);
    }

    public boolean isRecent(LibraryEntry entry) {
        return !Collections.disjoint(
                catalogue.copiesOf(entry), storage.settings().get(Setting.RECENT));
    }

    public void removeFromRecent(LibraryEntry entry) {
        Set<String> copies = catalogue.copiesOf(entry);
        storage.change(
                Setting.RECENT,
                keys -> keys.stream().filter(key -> !copies.contains(key)).toList());
    }

    /** Reading files and detecting platforms then wait for a moment. */
    public void noteScrolling() {
        rightOfWay.noteScrolling();
    }

    /** Whether more games may still turn up. */
    public boolean isLooking() {
        return scansToDo.get() > 0 || (detecting != null && platforms.isBusy());
    }

    public boolean isFavourite(LibraryEntry entry) {
        return catalogue.isFavourite(entry);
    }

    public void toggleFavourite(LibraryEntry entry) {
        Set<String> copies = catalogue.copiesOf(entry);
        List<String> added = isFavourite(entry) ? List.of() : List.of(entry.key());
        storage.change(
                Setting.FAVOURITES,
                keys -> Stream.concat(keys.stream().filter(key -> !copies.contains(key)), added.stream())
                        .toList());
    }

    /** How many files hold this program. */
    public int copiesOf(LibraryEntry entry) {
        return catalogue.copiesOf(entry).size();
    }

    /** Begins to look at the disk, unless it has done so for the settings as they are. */
    public void prepare() {

        LibraryScanner.Sources sources = new LibraryScanner.Sources(
                openedArchive(),
                storage.settings().get(Setting.RECENT),
                storage.settings().get(Setting.FAVOURITES),
                storage.settings().get(Setting.FOLDERS),
                storage.database());
        if (!sources.equals(scanned)) {
            if (scanned != null && !scanned.database().equals(sources.database())) {
                previews.clear();
            }
            scanned = sources;
            scansToDo.incrementAndGet();
            int number = latestScan.incrementAndGet();
            scanning.run(() -> scan(sources, number));
        }
    }

    private void detectPlatformsOf(@Nullable Catalogue wanted) {
        if (!Objects.equals(wanted, detecting)) {
            detecting = wanted;
            platforms.lookAt(wanted == null ? List.of() : wanted.all(), storage.database());
        }
    }

    private void scan(LibraryScanner.Sources sources, int number) {
        BooleanSupplier mayGoOn = () -> {
            rightOfWay.await();
            return number == latestScan.get();
        };
        try {
            scanner.scan(sources, mayGoOn, shelves -> {
                // Made here, so that no frame has to wait for it.
                found = new Catalogue(shelves, sources.favourites());
                progress.incrementAndGet();
            });
        } finally {
            scansToDo.decrementAndGet();
            progress.incrementAndGet();
        }
    }
}
