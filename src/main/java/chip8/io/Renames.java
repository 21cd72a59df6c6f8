package chip8.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.CopyOption;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Windows refuses to rename a file that a virus scanner or an indexer has open, which seldom lasts long. */
public final class Renames {
    private static final List<Integer> PAUSES_IN_MILLIS = List.of(10, 20, 40, 80, 160, 320, 640);

    /** One try. */
    interface Attempt {
        void run() throws IOException;
    }

    private Renames() {}

    /** As {@link Files#move}, but on Windows it waits about a second for another program to let go. */
    public static void move(Path from, Path to, CopyOption... options) throws IOException {
        retry(System.getProperty("os.name"), () -> Files.move(from, to, options));
    }

    static void retry(String system, Attempt attempt) throws IOException {
        for (int failures = 0; ; failures++) {
            try {
                attempt.run();
                return;
            } catch (FileSystemException problem) {
                if (!mayBeInUse(system, problem)) {
                    throw problem;
                } else if (failures == PAUSES_IN_MILLIS.size()) {
                    throw new IOException("it is protected, or another program has it open", problem);
                }
                pause(PAUSES_IN_MILLIS.get(failures), problem);
            }
        }
    }

    /** The JDK reports ERROR_ACCESS_DENIED by its own class, and ERROR_SHARING_VIOLATION by the plain one. */
    private static boolean mayBeInUse(String system, FileSystemException problem) {
        return system.startsWith("Windows")
                && (problem instanceof AccessDeniedException || problem.getClass() == FileSystemException.class);
    }

    private static void pause(int millis, IOException problem) throws IOException {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw problem;
        }
    }
}
