package chip8.session.game;

import chip8.io.FileWatcher;
import chip8.octo.project.Preprocessor;
import chip8.octo.project.ProjectFiles;
import chip8.rom.Program;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Loads a program, always with the same defines, and notices when one of its files is saved. */
public final class WatchedProgram {
    private final Location location;
    private final Set<String> defines;
    private final Map<Path, FileWatcher> watchers = new HashMap<>();

    public WatchedProgram(Location location, Set<String> defines) {
        this.location = location;
        this.defines = defines;
    }

    /** After a failure, the files of the last build stay watched, with those that this one asked for. */
    public Program load() {
        Set<Path> used = new HashSet<>();
        if (location.file() != null) {
            watch(location.file(), used);
        }
        ProjectFiles files = (file, limit) -> {
            watch(file, used);
            return ProjectFiles.DISK.read(file, limit);
        };
        Program program = location.load(new Preprocessor(files, defines));
        watchers.keySet().retainAll(used);
        return program;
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
