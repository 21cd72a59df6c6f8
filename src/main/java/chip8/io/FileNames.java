package chip8.io;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** The parts of a file's name. */
public final class FileNames {
    private FileNames() {}

    public static String withoutExtension(String fileName) {
        int dot = fileName.lastIndexOf('.');
        return dot > 0 ? fileName.substring(0, dot) : fileName;
    }

    /** In lower case, without the dot. */
    public static String extensionOf(String fileName) {
        int dot = fileName.lastIndexOf('.');
        return dot < 0 ? "" : fileName.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    /** The file of this name beside another, unless the locale cannot spell the name. */
    public static Optional<Path> beside(Path file, String name) {
        try {
            return Optional.of(file.resolveSibling(name));
        } catch (InvalidPathException unspellable) {
            return Optional.empty();
        }
    }

    /** The file beside this one that has its name, and another extension. */
    public static Path withExtension(Path file, String extension) {
        return file.resolveSibling(withoutExtension(String.valueOf(file.getFileName())) + "." + extension);
    }
}
