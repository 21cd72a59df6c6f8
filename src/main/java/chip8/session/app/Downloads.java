package chip8.session.app;

import chip8.io.Progress;
import chip8.rom.archive.ArchiveInstaller;
import chip8.rom.database.DatabaseInstaller;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;

/** Installs the CHIP-8 Archive's games and the ROM database in the background, one job at a time, and only when asked. */
public final class Downloads {
    private final Storage storage;
    private final Notices notices;
    private final String gamesSource;
    private final String databaseSource;
    private final Background worker = new Background("install");
    private final AtomicInteger gameInstalls = new AtomicInteger();
    private volatile Progress progress = new Progress();
    private volatile boolean running;
    private volatile boolean hasGames;

    public Downloads(Storage storage, Notices notices) {
        this(storage, notices, System.getenv());
    }

    /** The environment may name other sources, in {@code CHIP8_GAMES_SOURCE} and {@code CHIP8_DATABASE_SOURCE}. */
    public Downloads(Storage storage, Notices notices, Map<String, String> environment) {
        this.storage = storage;
        this.notices = notices;
        gamesSource = ArchiveInstaller.usualSource(environment);
        databaseSource = DatabaseInstaller.usualSource(environment);
        hasGames = ArchiveInstaller.isInstalled(storage.home().games());
    }

    /** A sentence that says what {@link #installAll} gets, and from where. */
    public String description() {
        return "Downloads the free games of the CHIP-8 Archive (about 8 MB) from " + placeOf(gamesSource)
                + ", and the community's ROM database from " + placeOf(databaseSource) + ".";
    }

    /** A URL's host, and the repository if it is GitHub's. */
    private static String placeOf(String source) {
        return source.replaceFirst("(?i)^https?://(?:[^/]*@)?([^/]*github[^/]*/[^/]+/[^/]+|[^/]+).*", "$1");
    }

    /** The games, then the database. If one fails, the other is still installed. */
    public void installAll() {
        start(List.of(() -> installGames(gamesSource), () -> storage.installDatabase(databaseSource, progress)));
    }

    public void installDatabase() {
        start(List.of(() -> storage.installDatabase(databaseSource, progress)));
    }

    public void installDatabaseFrom(Path folder) {
        start(List.of(() -> storage.installDatabase(folder.toString(), progress)));
    }

    public void installGamesFrom(Path zipOrFolder) {
        start(List.of(() -> installGames(zipOrFolder.toString())));
    }

    /** For a file that the user opens or drops: installs it if it is the archive's ZIP, and says whether it is. */
    public boolean installIfArchive(Path file) {
        boolean isArchive = ArchiveInstaller.isArchive(file);
        if (isArchive) {
            installGamesFrom(file);
        }
        return isArchive;
    }

    public boolean hasGames() {
        return hasGames;
    }

    public boolean hasDatabase() {
        return storage.database().size() > 0;
    }

    /** Counts up whenever the games' folder has been filled, and so should be read again. */
    public int gameInstalls() {
        return gameInstalls.get();
    }

    public boolean isRunning() {
        return running;
    }

    /** What the running job is doing, such as "Downloading the games: 2.5 MB". */
    public String status() {
        return progress.step().text();
    }

    /** The part of that which is done, from 0 to 1, if it is known. */
    public OptionalDouble fraction() {
        return progress.step().fraction();
    }

    public void cancel() {
        progress.cancel();
    }

    private void installGames(String source) {
        int games = new ArchiveInstaller(storage.home().games(), progress)
                .install(source)
                .games();
        hasGames = true;
        gameInstalls.incrementAndGet();
        notices.tell("Installed " + games + (games == 1 ? " game" : " games"));
    }

    private void start(List<Runnable> steps) {
        if (running) {
            notices.tell("Another install is still running");
            return;
        }
        progress = new Progress();
        running = true;
        worker.run(() -> {
            try {
                steps.forEach(notices::attempt);
            } catch (CancellationException cancelled) {
                notices.tell("Cancelled");
            } finally {
                running = false;
            }
        });
    }
}
