package chip8.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;

/** Notices that a file was saved. It asks the path, not an open file, so saving by renaming counts too. */
public final class FileWatcher {
    private final Path file;
    private Object reported;
    private Object seen;

    public FileWatcher(Path file) {
        this.file = file;
        seen = stamp();
        reported = seen;
    }

    /** True once for each change, when the file has stood still since the previous call: a half-written one is not read. */
    public boolean poll() {
        Object now = stamp();
        boolean settled = now.equals(seen) && !now.equals(reported) && Files.isRegularFile(file);
        seen = now;
        if (settled) {
            reported = now;
        }
        return settled;
    }

    private Object stamp() {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return Arrays.asList(attributes.lastModifiedTime(), attributes.size(), attributes.fileKey());
        } catch (IOException gone) {
            return "";
        }
    }
}
