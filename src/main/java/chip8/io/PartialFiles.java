package chip8.io;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;

/** The temporary files that are written first and then renamed, and that a kill leaves behind. */
public final class PartialFiles {
    private static final Pattern NAME = Pattern.compile("\\.chip8-[0-9a-f]{1,16}\\.tmp");

    /** A younger one may belong to another process that is still writing it. */
    private static final Duration ABANDONED_AFTER = Duration.ofMinutes(1);

    private PartialFiles() {}

    static Path beside(Path file) {
        return file.resolveSibling(
                ".chip8-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    }

    /** Deletes the abandoned ones in a folder, and in so many levels of folders below it. */
    public static void sweep(Path folder, int levels) {
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                if (isAbandoned(entry)) {
                    Files.deleteIfExists(entry);
                } else if (levels > 0 && Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                    sweep(entry, levels - 1);
                }
            }
        } catch (IOException | DirectoryIteratorException ignored) {
            // Tidying must not fail a save, and the next sweep tries again.
        }
    }

    private static boolean isAbandoned(Path file) throws IOException {
        return NAME.matcher(String.valueOf(file.getFileName())).matches()
                && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                && Files.getLastModifiedTime(file)
                        .toInstant()
                        .isBefore(Instant.now().minus(ABANDONED_AFTER));
    }
}
