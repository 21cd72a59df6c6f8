package chip8.session.game;

import chip8.io.FileWatcher;
import chip8.octo.project.Preprocessor;
import chip8.octo.project.ProjectFiles;
import chip8.rom.Program;
import chip8.rom.format.OptionsFile;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Loads a program, always with the same flags, and notices when one of its files is saved. */
public final class WatchedProgram {
    private final Location location;
    private final LoadFlags flags;
    private final Map<Path, FileWatcher> watchers = new HashMap<>();

    public WatchedProgram(Location location, LoadFlags flags) {
        this.location = location;
        this.flags = flags;
    }

    /** After a failure, the files of the last build stay watched, with those that this one asked for. */
    public Program load() {
        Set<Path> used = new HashSet<>();
        if (location.file() != null) {
            watch(location.file(), used);
            optionsFile().ifPresent(options -> watch(options, used));
        }
        ProjectFiles files = (file, limit) -> {
            watch(file, used);
            return ProjectFiles.DISK.read(file, limit);
        };
        Program program = location.load(new Preprocessor(files, flags.defines()), flags.options());
        watchers.keySet().retainAll(used);
        return program;
    }

    /** The file that gives the program its options, whether or not it exists. A program in a ZIP has none that could be written. */
    Optional<Path> optionsFile() {
        Path file = location.file();
        return Optional.ofNullable(flags.options())
                .or(() -> file == null || location.member() != null ? Optional.empty() : OptionsFile.beside(file));
    }

    /** It comes before reading, so that it sees a save that is made meanwhile. */
    private void watch(Path file, Set<Path> used) {
        if (used.add(file)) {
            watchers.put(file, new FileWatcher(file));
        }
    }

    public boolean wasSaved() {
        return watchers.values().stream().anyMatch(FileWatcher::poll);
    }
}
