package chip8.debug;

import chip8.io.SafeFiles;
import chip8.io.UnusableException;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * Where the debugger's commands find the files that they name, and what they may write.
 *
 * @param folder what a relative name starts from
 * @param guard throws an {@link UnusableException} for a file that must not be written
 */
public record CommandFiles(Path folder, Consumer<Path> guard) {
    static final CommandFiles TYPED = new CommandFiles(Path.of(""), file -> {});

    /** The name may be in quotes, and may have either system's slashes. */
    Path find(String name) {
        return folder.resolve(
                SafeFiles.path(name.strip().replaceAll("^([\"'])(.*)\\1$", "$2").replace('\\', '/')));
    }

    void write(Path file, byte[] content) {
        Path parent = file.getParent();
        if (parent != null) {
            SafeFiles.createFolder(parent);
        }
        guard.accept(file);
        SafeFiles.write(file, content);
    }
}
