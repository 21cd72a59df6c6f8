package chip8.octo.project;

import chip8.io.SafeFiles;
import chip8.io.UnusableException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Where included files come from. */
@FunctionalInterface
public interface ProjectFiles {
    ProjectFiles DISK = (file, limit) -> {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new UnusableException(file + " is a folder, a pipe or a device; only a file can be included");
        }
        return SafeFiles.head(file, limit);
    };

    /** For a program that is passed around whole, and so must not reach the files of whoever opens it. */
    ProjectFiles NONE = (file, limit) -> {
        throw new UnusableException("a cartridge, or a source in a pipe, cannot include files");
    };

    /** The file's bytes, of which any beyond limit + 1 may be left out; or an {@link UnusableException}. */
    byte[] read(Path file, int limit);
}
