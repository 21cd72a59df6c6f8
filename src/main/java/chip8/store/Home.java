package chip8.store;

import chip8.io.PartialFiles;
import chip8.io.SafeFiles;
import chip8.rom.Program;
import chip8.rom.database.Database;
import chip8.rom.database.DatabaseInstaller;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** The folder that holds everything a user has stored. Nothing is created before it is needed. */
public record Home(Path folder) {
    /** {@code CHIP8_HOME}, or else the place that the operating system's convention gives. */
    public static Home locate(Map<String, String> environment, String system, Path user) {
        UnaryOperator<String> variable = name -> environment.getOrDefault(name, "");
        if (!variable.apply("CHIP8_HOME").isEmpty()) {
            return new Home(SafeFiles.path(variable.apply("CHIP8_HOME")));
        } else if (system.startsWith("Mac")) {
            return new Home(user.resolve("Library/Application Support/chip8"));
        }
        boolean windows = system.startsWith("Windows");
        String chosen = variable.apply(windows ? "APPDATA" : "XDG_DATA_HOME");
        // The XDG specification says to ignore a relative path.
        boolean usable = windows ? !chosen.isEmpty() : chosen.startsWith("/");
        Path data = usable ? SafeFiles.path(chosen) : user.resolve(windows ? "AppData/Roaming" : ".local/share");
        return new Home(data.resolve("chip8"));
    }

    public Path database() {
        return folder.resolve("database");
    }

    /** The installed games of the CHIP-8 Archive. Users may put files of their own among them. */
    public Path games() {
        return folder.resolve("archive");
    }

    public Path cache() {
        return folder.resolve("cache");
    }

    public Path captures() {
        return folder.resolve("captures");
    }

    /** The files and folders that only chip8 writes. Captures are the user's own. */
    public List<Path> storedData() {
        return List.of(
                folder.resolve("settings.json"),
                folder.resolve("played.json"),
                folder.resolve("games"),
                database(),
                cache());
    }

    /** Deletes the temporary files that a kill has left, down to each game's folder. */
    public void sweep() {
        PartialFiles.sweep(folder, 2);
    }

    public Settings settings() {
        return new Settings(new Document(folder.resolve("settings.json")));
    }

    public PlayLog playLog() {
        return new PlayLog(folder.resolve("played.json"));
    }

    public Saves saves(Program program) {
        return new Saves(folder.resolve("games").resolve(program.sha1()), program);
    }

    /** For a source at an address, of which the program is today's build. */
    public Saves savesOfSource(String address, Program program) {
        return new Saves(new SourceFolder(folder.resolve("games"), address, program), program);
    }

    /** The installed database, or none. */
    public Database readDatabase() {
        return DatabaseInstaller.isInstalled(database()) ? Database.read(database()) : Database.NONE;
    }
}
