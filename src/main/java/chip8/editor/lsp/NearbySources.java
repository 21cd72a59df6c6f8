package chip8.editor.lsp;

import chip8.rom.format.ProgramNames;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Stream;

/** Lists the sources around a file: those in its folder and the three above, then the rest of its workspace. */
final class NearbySources {
    private static final int LEVELS_UP = 3;
    private static final int MAX_ENTRIES = 4000;

    private NearbySources() {}

    /** The nearest first. */
    static List<Path> of(Path file, Collection<Path> workspaces) {
        Queue<Path> folders = new ArrayDeque<>();
        for (Path above = file.getParent(); above != null && folders.size() <= LEVELS_UP; above = above.getParent()) {
            folders.add(above);
        }
        List<Path> roots = workspaces.stream().filter(file::startsWith).toList();
        folders.addAll(roots);
        return search(folders, roots);
    }

    static List<Path> under(Path workspace) {
        return search(new ArrayDeque<>(List.of(workspace)), List.of(workspace));
    }

    private static List<Path> search(Queue<Path> folders, List<Path> roots) {
        Set<Path> seen = new HashSet<>();
        List<Path> sources = new ArrayList<>();
        int entriesLeft = MAX_ENTRIES;
        while (!folders.isEmpty() && entriesLeft > 0) {
            Path folder = folders.remove();
            if (!seen.add(folder)) {
                continue;
            }
            for (Path entry : entries(folder, entriesLeft)) {
                entriesLeft--;
                String name = String.valueOf(entry.getFileName());
                if (ProgramNames.isSource(name)) {
                    sources.add(entry);
                } else if (roots.stream().anyMatch(entry::startsWith) && isWorthEntering(entry, name)) {
                    folders.add(entry);
                }
            }
        }
        return sources;
    }

    private static boolean isWorthEntering(Path entry, String name) {
        return !name.startsWith(".") && !name.equals("node_modules") && Files.isDirectory(entry);
    }

    private static List<Path> entries(Path folder, int limit) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.limit(limit).sorted().toList();
        } catch (IOException | UncheckedIOException unreadable) {
            return List.of();
        }
    }
}
