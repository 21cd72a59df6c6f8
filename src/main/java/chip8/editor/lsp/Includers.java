package chip8.editor.lsp;

import chip8.editor.lsp.features.OpenDocument;
import chip8.editor.lsp.features.Uris;
import chip8.io.TextFiles;
import chip8.io.UnusableException;
import chip8.octo.Source;
import chip8.octo.project.Preprocessor;
import chip8.octo.project.ProjectFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Knows which files include which, so that a part of a program can be built through its main file. */
final class Includers {
    private static final int MAX_FILE_BYTES = 1 << 20;
    private static final int MAX_BYTES_PER_SEARCH = 16 << 20;
    private static final int MAX_ANCESTORS = 64;

    /** A source, and the files that it names. */
    private record Entry(OpenDocument document, List<Path> includes) {}

    private final Set<Path> workspaces = new LinkedHashSet<>();
    private final Map<Path, Entry> open = new LinkedHashMap<>();
    private final Map<Path, Map<Path, List<Path>>> savedByFolder = new HashMap<>();

    void addWorkspace(Path folder) {
        workspaces.add(folder);
    }

    void removeWorkspace(Path folder) {
        workspaces.remove(folder);
    }

    /** The saved sources in the editor's folders. */
    List<Path> workspaceSources() {
        return workspaces.stream()
                .flatMap(folder -> NearbySources.under(folder).stream())
                .distinct()
                .toList();
    }

    void forgetDisk() {
        savedByFolder.clear();
    }

    /** Reads the documents that have changed since the last call. */
    void update(Collection<OpenDocument> documents) {
        Map<Path, Entry> before = new HashMap<>(open);
        open.clear();
        for (OpenDocument document : documents) {
            Uris.pathOf(document.uri()).ifPresent(file -> {
                Entry known = before.get(file);
                boolean same = known != null && known.document().equals(document);
                open.put(file, same ? known : new Entry(document, includesOf(file, document.text())));
            });
        }
    }

    /** The files that lead to this one and that nothing includes; those through open or near files first. */
    List<Path> mainFilesOf(Path file) {
        Map<Path, List<Path>> includes = new LinkedHashMap<>();
        open.forEach((source, entry) -> includes.put(source, entry.includes()));
        savedByFolder
                .computeIfAbsent(file.resolveSibling(""), unused -> search(file))
                .forEach(includes::putIfAbsent);
        List<Path> ancestors = new ArrayList<>(List.of(file));
        List<Path> mains = new ArrayList<>();
        for (int next = 0; next < Math.min(ancestors.size(), MAX_ANCESTORS); next++) {
            Path part = ancestors.get(next);
            List<Path> parents = includes.keySet().stream()
                    .filter(source -> includes.getOrDefault(source, List.of()).contains(part))
                    .toList();
            if (parents.isEmpty()) {
                mains.add(part);
            }
            parents.stream().filter(parent -> !ancestors.contains(parent)).forEachOrdered(ancestors::add);
        }
        // In a cycle every file is included; the farthest will do to show the error.
        return mains.isEmpty() ? List.of(ancestors.get(ancestors.size() - 1)) : mains;
    }

    private Map<Path, List<Path>> search(Path file) {
        Map<Path, List<Path>> includes = new LinkedHashMap<>();
        int bytesLeft = MAX_BYTES_PER_SEARCH;
        for (Path source : NearbySources.of(file, workspaces)) {
            String text = savedText(source).orElse("");
            includes.put(source, includesOf(source, text));
            bytesLeft -= text.length();
            if (bytesLeft < 0) {
                break;
            }
        }
        return includes;
    }

    private static List<Path> includesOf(Path file, String text) {
        return Preprocessor.includesOf(new Source(file.toString(), text));
    }

    /** Nothing for a file that is too large or cannot be read. */
    static Optional<String> savedText(Path file) {
        try {
            byte[] bytes = ProjectFiles.DISK.read(file, MAX_FILE_BYTES);
            return bytes.length > MAX_FILE_BYTES ? Optional.empty() : Optional.of(TextFiles.decode(bytes));
        } catch (UnusableException unreadable) {
            return Optional.empty();
        }
    }
}
