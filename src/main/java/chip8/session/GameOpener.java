package chip8.session;

import chip8.io.FileNames;
import chip8.play.Boot;
import chip8.rom.Choices;
import chip8.rom.ReasonedChoices;
import chip8.rom.format.ZipMember;
import chip8.rom.format.ZipPrograms;
import chip8.session.app.Notices;
import chip8.session.app.Storage;
import chip8.session.debugging.Debugging;
import chip8.session.game.CurrentGame;
import chip8.session.game.GameReloader;
import chip8.session.game.GameStarter;
import chip8.session.game.Launch;
import chip8.session.game.LoadFlags;
import chip8.session.game.LoadedGame;
import chip8.session.game.Location;
import chip8.session.game.WatchedProgram;
import chip8.session.saves.GameSaver;
import chip8.session.saves.ResumePoints;
import chip8.store.ReplayFile;
import chip8.store.Setting;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Opens what the user hands over, in place of the game that was open. If that fails, the old game goes on. */
public final class GameOpener {
    private static final int RECENT_FILES = 12;

    private final CurrentGame current;
    private final GameStarter starter;
    private final ResumePoints resumePoints;
    private final GameSaver saver;
    private final GameReloader reloader;

    private final Debugging debugging;
    private final Storage storage;
    private final Notices notices;
    private final Boot plainBoot;
    private volatile @Nullable Path openedArchive;

    GameOpener(
            CurrentGame current,
            GameStarter starter,
            ResumePoints resumePoints,
            GameSaver saver,
            GameReloader reloader,
            Debugging debugging,
            Storage storage,
            Notices notices,
            Boot plainBoot) {
        this.current = current;
        this.starter = starter;
        this.resumePoints = resumePoints;
        this.saver = saver;
        this.reloader = reloader;

        this.debugging = debugging;
        this.storage = storage;
        this.notices = notices;
        this.plainBoot = plainBoot;
    }

    /** Opens a program or an archive, adds a folder to the library, loads a state or shows a replay: whatever the file is. */
    public void open(Path file) {
        LoadedGame game = current.get();
        if (Files.isDirectory(file)) {
            storage.change(Setting.FOLDERS, folders -> withFirst(Location.of(file), folders, Integer.MAX_VALUE));
            notices.tell("Added " + file + " to the library");
        } else if (game != null && FileNames.extensionOf(file.toString()).equals("state")) {
            saver.loadFile(game, file);
        } else if (ReplayFile.hasExtension(file)) {
            showReplay(file, debugging.showsPanels());
        } else {
            openFile(file, ReasonedChoices.NONE, LoadFlags.NONE, plainBoot, true);
        }
    }

    /** Opens the file of the command line. Flags and scripts are for one program, so they rule out a shelf. */
    void open(Path file, Launch launch) {
        boolean plain = !launch.isScripted()
                && launch.flags().choices().equals(Choices.NONE)
                && launch.loading().equals(LoadFlags.NONE);
        Path replay = launch.script().replay();
        if (replay == null && ReplayFile.hasExtension(file)) {
            replay = file;
        } else {
            openFile(file, launch.flags(), launch.loading(), launch.boot(), plain);
        }
        if (replay != null) {
            showReplay(replay, launch.debug());
        }
    }

    private void showReplay(Path file, boolean atEnd) {
        if (current.get() == null) {
            open(ReplayedGame.of(file, storage.settings().get(Setting.RECENT)));
        }
        debugging.showReplay(file, atEnd);
    }

    private void openFile(Path file, ReasonedChoices flags, LoadFlags loading, Boot boot, boolean mayShowShelf) {
        if (!ZipPrograms.isZip(file)) {
            open(Location.of(file), flags, loading, boot);
            return;
        }
        List<ZipMember> programs =
                mayShowShelf ? ZipPrograms.in(file) : List.of(ZipPrograms.only(file, loading.defines()));
        if (programs.size() == 1) {
            open(Location.of(programs.get(0)), flags, loading, boot);
        } else {
            close();
            openedArchive = file.toAbsolutePath().normalize();
            notices.tell("Choose one of the " + programs.size() + " programs in " + file.getFileName());
        }
    }

    /** The last archive of several programs that was opened. */
    public @Nullable Path openedArchive() {
        return openedArchive;
    }

    public void open(Location location) {
        open(location, ReasonedChoices.NONE, LoadFlags.NONE, plainBoot);
    }

    void open(Location location, ReasonedChoices flags, LoadFlags loading, Boot boot) {
        Path file = location.file();
        WatchedProgram watched = new WatchedProgram(location, loading);
        LoadedGame opened = starter.start(location, starter.settingsOf(location, watched.load(), flags), boot);
        close();
        storage.awaitWrites();
        notices.dismiss(Notices.Kind.SOURCE);
        reloader.watch(watched);
        current.set(opened);
        resumePoints.resume(opened);
        if (file != null && Files.isRegularFile(file)) {
            storage.change(Setting.RECENT, recent -> withFirst(location, recent, RECENT_FILES));
        }
    }

    /** Leaves the game, and remembers where it stands. */
    public void close() {
        resumePoints.save();
        current.set(null);
        reloader.watch(null);
    }

    private static List<String> withFirst(Location location, List<String> paths, int limit) {
        return Stream.concat(Stream.of(location.address()), paths.stream())
                .distinct()
                .limit(limit)
                .toList();
    }
}
