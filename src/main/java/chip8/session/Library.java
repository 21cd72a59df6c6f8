package chip8.session;

import static java.util.Objects.requireNonNullElse;

import chip8.core.Screen;
import chip8.io.FileNames;
import chip8.io.SafeFiles;
import chip8.io.UnusableException;
import chip8.play.Thumbnail;
import chip8.rom.About;
import chip8.rom.Program;
import chip8.rom.ReasonedChoices;
import chip8.rom.Setup;
import chip8.rom.decide.Decider;
import chip8.rom.format.ProgramFiles;
import chip8.store.Setting;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** The programs on offer: bundled, recent and in the user's folders. They are found and run in the background. */
public final class Library {
    public static final List<String> EXTENSIONS = List.of("ch8", "sc8", "xo8", "c8", "d68", "8o");

    private static final int MAX_DEPTH = 6;
    private static final int MAX_VISITED = 50_000;
    private static final int MAX_FILES = 5000;

    /** A program on a shelf. */
    public record Entry(Location location, String title, String authors) {
        public boolean matches(String query) {
            String text = fold(title + " " + location.name() + " " + authors);
            return Stream.of(fold(query).split(" ")).allMatch(text::contains);
        }

        private static String fold(String text) {
            return Normalizer.normalize(text, Normalizer.Form.NFD)
                    .replaceAll("\\p{M}", "")
                    .toLowerCase(Locale.ROOT);
        }
    }

    /** The programs under one heading. */
    public record Shelf(String title, List<Entry> entries) {}

    /** What running a program showed. */
    public record Preview(Setup setup, Screen screen, String description) {}

    private final Session session;
    private final Background worker = new Background("library");
    private final Map<Location, CompletableFuture<Preview>> previews = new HashMap<>();
    private final AtomicInteger progress = new AtomicInteger();
    private volatile List<Shelf> shelves = List.of();
    private List<Object> scanned = List.of();

    public Library(Session session) {
        this.session = session;
    }

    /** A number that changes whenever there is more to show. */
    public int progress() {
        return progress.get();
    }

    /** Looks at the disk again the next time it is shown. */
    public void invalidate() {
        scanned = List.of();
    }

    public List<Shelf> shelves() {
        List<String> recent = session.storage().settings().get(Setting.RECENT);
        List<String> folders = session.storage().settings().get(Setting.FOLDERS);
        List<Object> inputs = List.of(recent, folders, session.storage().database());
        if (!inputs.equals(scanned)) {
            scanned = inputs;
            previews.clear();
            worker.run(() -> scan(recent, folders));
        }
        return shelves;
    }

    /** Being made, made, or failed. */
    public CompletableFuture<Preview> preview(Location location) {
        return previews.computeIfAbsent(
                location,
                unused ->
                        worker.supply(() -> run(location)).whenComplete((made, failure) -> progress.incrementAndGet()));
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

    private void scan(List<String> recent, List<String> folders) {
        List<Shelf> found = new ArrayList<>();
        found.add(new Shelf(
                "Recent",
                paths(recent).filter(Files::isRegularFile).map(this::entry).toList()));
        found.add(new Shelf(
                "Included",
                Location.BUNDLED.stream()
                        .map(location -> new Entry(location, location.name(), ""))
                        .toList()));
        paths(folders)
                .forEach(folder -> found.add(new Shelf(
                        requireNonNullElse(folder.getFileName(), folder).toString(),
                        programsIn(folder).stream()
                                .map(this::entry)
                                .sorted(Comparator.comparing(Entry::title, String.CASE_INSENSITIVE_ORDER))
                                .toList())));
        shelves = List.copyOf(found);
        progress.incrementAndGet();
    }

    private Stream<Path> paths(List<String> names) {
        List<Path> paths = new ArrayList<>();
        names.forEach(name -> session.notices().attemptQuietly(() -> paths.add(SafeFiles.path(name))));
        return paths.stream();
    }

    private Entry entry(Path file) {
        Location location = Location.of(file);
        try {
            About about = session.storage().database().about(ProgramFiles.raw(file));
            return new Entry(location, about.title(), String.join(", ", about.authors()));
        } catch (UnusableException noRom) {
            return new Entry(location, location.name(), "");
        }
    }

    private List<Path> programsIn(Path root) {
        List<Path> files = new ArrayList<>();
        Deque<Path> pending = new ArrayDeque<>(List.of(root));
        for (int visited = 0; !pending.isEmpty(); visited++) {
            Path path = pending.remove();
            if (visited == MAX_VISITED || files.size() == MAX_FILES) {
                session.notices()
                        .tell("Only part of " + root + " is listed: the limit is " + MAX_FILES + " programs among "
                                + MAX_VISITED + " files");
                break;
            } else if (Files.isRegularFile(path) && EXTENSIONS.contains(FileNames.extensionOf(path.toString()))) {
                files.add(path);
            } else if (Files.isDirectory(path) && path.getNameCount() - root.getNameCount() < MAX_DEPTH) {
                try (Stream<Path> children = Files.list(path)) {
                    children.filter(child -> !child.getFileName().toString().startsWith("."))
                            .limit(MAX_VISITED)
                            .forEach(pending::add);
                } catch (IOException | UncheckedIOException unreadable) {
                    // A folder that is closed to us holds nothing that we could play.
                }
            }
        }
        return files;
    }
}
