package chip8.session.library;

import chip8.io.FileNames;
import chip8.rom.format.ProgramSieve;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The files under a folder that may hold programs, judged without opening any. A folder that several links lead to is entered once.
 *
 * @param isWhole false if the folder has more than the limit
 */
record FolderWalk(List<Found> files, boolean isWhole) {
    static final int MAX_VISITED = 50_000;
    private static final int MAX_DEPTH = 6;

    /** A file as it was seen. It is another one once it has changed. */
    record Found(Path path, long size, FileTime modified) {
        static Found of(Path path, BasicFileAttributes attributes) {
            return new Found(path, attributes.size(), attributes.lastModifiedTime());
        }

        String name() {
            return String.valueOf(path.getFileName());
        }
    }

    static FolderWalk of(Path root) {
        List<Found> files = new ArrayList<>();
        Deque<Path> pending = new ArrayDeque<>(List.of(root));
        Set<Path> entered = new HashSet<>();
        for (int visited = 0; !pending.isEmpty() && visited < MAX_VISITED; visited++) {
            Path path = pending.remove();
            try {
                BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
                Found found = Found.of(path, attributes);
                if (attributes.isRegularFile() && isWorthReading(found)) {
                    files.add(found);
                } else if (attributes.isDirectory()
                        && path.getNameCount() - root.getNameCount() < MAX_DEPTH
                        && entered.add(path.toRealPath())) {
                    pending.addAll(visibleChildren(path));
                }
            } catch (IOException | UncheckedIOException goneOrClosed) {
                // What is closed to us holds nothing that we could play.
            }
        }
        return new FolderWalk(files, pending.isEmpty());
    }

    private static boolean isWorthReading(Found file) {
        return ProgramSieve.isWorthReading(file.name(), file.size())
                || FileNames.extensionOf(file.name()).equals("zip");
    }

    private static List<Path> visibleChildren(Path folder) throws IOException {
        try (Stream<Path> children = Files.list(folder)) {
            return children.filter(child -> !child.getFileName().toString().startsWith("."))
                    .limit(MAX_VISITED)
                    .toList();
        }
    }
}
