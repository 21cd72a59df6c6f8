package chip8.session;

import static java.util.Objects.requireNonNull;

import chip8.core.Cells;
import chip8.core.Draft;
import chip8.core.Status;
import chip8.io.FileNames;
import chip8.io.FileWatcher;
import chip8.io.SafeFiles;
import chip8.play.Boot;
import chip8.rom.Choices;
import chip8.rom.Program;
import chip8.rom.ReasonedChoices;
import chip8.rom.Setup;
import chip8.rom.database.Database;
import chip8.rom.database.DatabaseInstaller;
import chip8.rom.decide.Decider;
import chip8.store.Home;
import chip8.store.SavedState;
import chip8.store.Saves;
import chip8.store.Setting;
import chip8.store.Settings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The open game, and everything that opens, restarts, saves or reconfigures one. It knows nothing of the screen. */
public final class Session {
    private static final int RECENT_FILES = 12;
    private static final long WATCH_NANOS = 80_000_000;
    private static final long AUTOSAVE_NANOS = 30_000_000_000L;

    public final Home home;
    public final Settings settings;
    public final Notices notices;
    public final Background disk = new Background("disk");
    public int slot = 1;

    private final Launch launch;
    private final AtomicReference<@Nullable Cells> unsavedFlags = new AtomicReference<>();
    private volatile Database database = Database.NONE;
    private volatile @Nullable LoadedGame game;
    private @Nullable FileWatcher watcher;
    private long watched;
    private long autosaved = System.nanoTime();

    public Session(Home home, Launch launch, Notices notices) {
        this.home = home;
        this.launch = launch;
        this.notices = notices;
        settings = home.settings();
    }

    /** Reads what is stored, and opens the program of the command line. */
    public void start() {
        notices.attemptQuietly(settings::load);
        notices.attemptQuietly(() -> database = launch.database() != null ? launch.database() : home.readDatabase());
        if (launch.file() != null) {
            open(Location.of(launch.file()), launch.flags(), launch.boot());
        }
    }

    public @Nullable LoadedGame game() {
        return game;
    }

    public Database database() {
        return database;
    }

    public void installDatabase(String source) {
        database = DatabaseInstaller.install(source, home.database());
        notices.tell("Installed settings for " + database.size() + " ROMs");
    }

    public <T> void change(Setting<T> setting, UnaryOperator<T> change) {
        notices.attemptQuietly(() -> settings.change(setting, change));
    }

    public <T> void set(Setting<T> setting, T value) {
        change(setting, old -> value);
    }

    /** Opens a program, adds a folder to the library or loads a state: whatever the file is. */
    public void open(Path file) {
        if (Files.isDirectory(file)) {
            change(Setting.FOLDERS, folders -> withFirst(file, folders, Integer.MAX_VALUE));
            notices.tell("Added " + file + " to the library");
        } else if (game != null && FileNames.extensionOf(file.toString()).equals("state")) {
            restore(game, game.saves().stateIn(file), file.getFileName().toString());
        } else {
            open(Location.of(file));
        }
    }

    public void open(Location location) {
        open(location, ReasonedChoices.NONE, launch.boot().withoutScript());
    }

    private void open(Location location, ReasonedChoices flags, Boot boot) {
        Path file = location.file();
        FileWatcher fresh = file == null ? null : new FileWatcher(file);
        LoadedGame opened = start(location, location.load(), flags, boot, null);
        close();
        disk.drain();
        notices.dismiss(Notices.Kind.SOURCE);
        watcher = fresh;
        game = opened;
        if (resumes(opened)) {
            notices.attemptQuietly(() -> resume(opened));
        }
        if (file != null && Files.isRegularFile(file)) {
            disk.run(() -> change(Setting.RECENT, recent -> withFirst(file, recent, RECENT_FILES)));
        }
    }

    private static List<String> withFirst(Path path, List<String> paths, int limit) {
        return Stream.concat(Stream.of(path.toAbsolutePath().normalize().toString()), paths.stream())
                .distinct()
                .limit(limit)
                .toList();
    }

    /** Switches a program on, with the given choices or else the stored ones. */
    private LoadedGame start(
            Location location, Program program, ReasonedChoices flags, Boot boot, @Nullable Choices choices) {
        Saves saves = home.saves(program);
        disk.drain();
        Choices saved = choices != null ? choices : stored(saves::choices, Choices.NONE);
        Setup setup = Decider.decide(program, flags, Saves.opinion(saved), database);
        Boot equipped = stored(() -> equip(boot, setup), boot);
        Draft draft = new Draft(equipped.cpu(setup), equipped.state(setup));
        System.arraycopy(stored(saves::flags, Cells.zeros(16)).toArray(), 0, draft.flags, 0, draft.flags.length);
        return new LoadedGame(
                location,
                flags,
                boot,
                equipped,
                saved,
                setup,
                database.about(program),
                saves,
                equipped.timeline(setup, draft.freeze()));
    }

    private Boot equip(Boot boot, Setup setup) {
        String image = settings.get(Setting.firmware(setup.platform()));
        if (boot.firmware() != null || image.isEmpty() || boot.cpu(setup).host() == null) {
            return boot;
        }
        Boot equipped = boot.withFirmware(SafeFiles.path(image));
        // An image that has gone bad is reported here, and the game plays without it.
        equipped.cpu(setup);
        return equipped;
    }

    private <T> T stored(Supplier<T> reader, T otherwise) {
        List<T> value = new ArrayList<>(List.of(otherwise));
        notices.attemptQuietly(() -> value.set(0, reader.get()));
        return value.get(0);
    }

    /** An author who opens a source wants to see it start. */
    private boolean resumes(LoadedGame open) {
        boolean inProgress = open.location().file() != null
                && open.setup().program().assembly() != null
                && !open.setup().program().extension().equals("gif");
        return settings.get(Setting.RESUME) && !launch.isScripted() && !inProgress;
    }

    private void resume(LoadedGame opened) {
        SavedState left = opened.saves().state(Saves.RESUME);
        if (left != null
                && left.machine().platform() == opened.setup().platform()
                && !left.state().status().isFinal()) {
            game = opened.from(left.state());
            notices.offer("Resumed where you left off", new Notices.Remedy("Start over", this::reset));
        }
    }

    /** Remembers where the game stands. It may be called from any thread. */
    public void saveResume() {
        LoadedGame open = game;
        if (open != null && resumes(open) && open.timeline().tick() > 0) {
            SavedState moment = open.snapshot();
            disk.run(() -> notices.attemptQuietly(() -> open.saves().save(Saves.RESUME, moment)));
        }
    }

    public void close() {
        saveResume();
        game = null;
        watcher = null;
    }

    /** Reads the file again and starts it afresh. If that fails, the old game goes on. */
    public void reset() {
        LoadedGame old = game;
        if (old != null) {
            Program program = old.location().load();
            // A new build has a new SHA-1, but its author still wants the same machine.
            boolean rebuilt = !program.sha1().equals(old.setup().program().sha1())
                    && !old.saved().equals(Choices.NONE);
            game = start(old.location(), program, old.flags(), old.boot(), rebuilt ? old.saved() : null);
            notices.dismiss(Notices.Kind.SOURCE);
            notices.dismiss(Notices.Kind.NEWS);
        }
    }

    /** Restarts the game when its file was saved, and now and then notes where it stands. */
    public void attend(long now, boolean playing) {
        if (watcher != null && now - watched > WATCH_NANOS) {
            watched = now;
            if (watcher.poll() && notices.attempt(this::reset)) {
                notices.tell("Reloaded");
            }
        }
        if (playing && now - autosaved > AUTOSAVE_NANOS) {
            autosaved = now;
            saveResume();
        }
    }

    /** Changes and remembers this ROM's settings. The game goes on where it is, unless the platform changes. */
    public void choose(LoadedGame old, UnaryOperator<Choices> change) {
        ReasonedChoices flags = ReasonedChoices.of(old.flags().choices().without(change.apply(Choices.NONE)), "a flag");
        LoadedGame changed = start(old.location(), old.setup().program(), flags, old.boot(), change.apply(old.saved()));
        game = changed.setup().platform() == old.setup().platform() ? changed.from(old.now()) : changed;
        notices.attemptQuietly(() -> old.saves().change(change));
    }

    /** Applies a fault's remedy, and lets the guilty instruction try again. */
    public void remedy(LoadedGame faulted, Choices remedy) {
        choose(faulted, remedy::over);
        requireNonNull(game).timeline().edit(draft -> draft.status = new Status.Running());
    }

    /** Games may write their flags in every frame, so only the newest waiting value is stored. */
    void saveFlags(LoadedGame open, Cells flags) {
        if (unsavedFlags.getAndSet(flags) == null) {
            disk.run(() ->
                    notices.attemptQuietly(() -> open.saves().saveFlags(requireNonNull(unsavedFlags.getAndSet(null)))));
        }
    }

    public void save(LoadedGame open) {
        open.saves().save(slot, open.snapshot());
        notices.tell("Saved to slot " + slot);
    }

    public void load(LoadedGame open) {
        restore(open, open.saves().state(slot), "slot " + slot);
    }

    private void restore(LoadedGame open, @Nullable SavedState saved, String origin) {
        if (saved == null) {
            notices.tell("Nothing is saved in " + origin);
            return;
        }
        game = (saved.machine().platform() == open.setup().platform()
                        ? open
                        : start(
                                open.location(),
                                open.setup().program(),
                                ReasonedChoices.of(saved.machine(), "the loaded state"),
                                open.boot(),
                                open.saved()))
                .from(saved.state());
        notices.tell("Loaded " + origin);
    }
}
