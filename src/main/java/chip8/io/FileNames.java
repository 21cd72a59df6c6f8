package chip8.io;

import java.nio.file.Path;
import java.util.Locale;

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

    /** The file beside this one that has its name, and another extension. */
    public static Path withExtension(Path file, String extension) {
        return file.resolveSibling(withoutExtension(String.valueOf(file.getFileName())) + "." + extension);
    }
}
