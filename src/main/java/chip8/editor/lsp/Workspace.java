package chip8.editor.lsp;

import chip8.editor.lsp.features.Build;
import chip8.editor.lsp.features.OpenDocument;
import chip8.editor.lsp.features.Uris;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.jspecify.annotations.Nullable;

/** The open documents, and the builds of their projects, each kept until one of its files changes. */
final class Workspace {
    private static final int MAX_MAIN_FILES_TRIED = 4;
    private static final int MAX_SOURCES_SEARCHED = 200;
    private static final int MAX_FOUND = 2000;

    private final Map<String, OpenDocument> documents = new TreeMap<>(Uris.NAME_ORDER);
    private final Map<String, Build> buildsByMain = new TreeMap<>(Uris.NAME_ORDER);
    private final Includers includers = new Includers();

    synchronized void addFolder(String uri) {
        Uris.pathOf(uri).ifPresent(includers::addWorkspace);
        forgetDisk();
    }

    synchronized void removeFolder(String uri) {
        Uris.pathOf(uri).ifPresent(includers::removeWorkspace);
        forgetDisk();
    }

    synchronized void open(OpenDocument document) {
        documents.put(Uris.nameOf(document.uri()), document);
        forgetDisk();
    }

    synchronized void change(String uri, int version, List<TextDocumentContentChangeEvent> changes) {
        OpenDocument before = documents.get(Uris.nameOf(uri));
        if (before == null) {
            throw new IllegalArgumentException(uri + " is not open");
        }
        documents.put(Uris.nameOf(uri), new OpenDocument(before.uri(), version, Edits.apply(before.text(), changes)));
        buildsByMain.values().removeIf(build -> build.uses(uri));
    }

    synchronized void close(String uri) {
        documents.remove(Uris.nameOf(uri));
        forgetDisk();
    }

    /** For when files may have been written, made or deleted. */
    synchronized void forgetDisk() {
        buildsByMain.clear();
        includers.forgetDisk();
    }

    /** Each open document, with the build of its project. */
    synchronized Map<OpenDocument, Build> builds() {
        Map<OpenDocument, Build> builds = new LinkedHashMap<>();
        includers.update(documents.values());
        documents.values().forEach(document -> builds.put(document, find(document.uri())));
        return builds;
    }

    /** The project that a file is part of: that of a main file that includes it, or else its own. */
    synchronized Build buildOf(String uri) {
        includers.update(documents.values());
        return find(uri);
    }

    /** Asks the projects of the open documents, then those in the editor's folders, whose builds are not kept. */
    synchronized <T> List<T> search(Function<Build, List<T>> question) {
        Set<T> found = new LinkedHashSet<>();
        Set<String> covered = new TreeSet<>(Uris.NAME_ORDER);
        List<String> uris = new ArrayList<>();
        builds().keySet().forEach(document -> uris.add(document.uri()));
        Set<String> kept = Set.copyOf(buildsByMain.keySet());
        includers.workspaceSources().stream()
                .limit(MAX_SOURCES_SEARCHED)
                .forEach(file -> uris.add(file.toUri().toString()));
        for (String uri : uris) {
            if (found.size() < MAX_FOUND && !covered.contains(Uris.nameOf(uri))) {
                Build build = find(uri);
                covered.addAll(build.source().files());
                found.addAll(question.apply(build));
                buildsByMain.keySet().retainAll(kept);
            }
        }
        return found.stream().limit(MAX_FOUND).toList();
    }

    /** Null for a file that is not open. */
    synchronized @Nullable Integer versionOf(String uri) {
        OpenDocument document = documents.get(Uris.nameOf(uri));
        return document == null ? null : document.version();
    }

    private Build find(String uri) {
        List<Path> mains = Uris.pathOf(uri).map(includers::mainFilesOf).orElse(List.of());
        return mains.stream()
                .limit(MAX_MAIN_FILES_TRIED)
                .flatMap(main -> buildFrom(main.toUri().toString()).stream())
                .filter(build -> build.uses(uri))
                .findFirst()
                .or(() -> buildFrom(uri))
                .orElseGet(() -> Build.of(uri, ""));
    }

    private Optional<Build> buildFrom(String mainUri) {
        String name = Uris.nameOf(mainUri);
        Build known = buildsByMain.get(name);
        if (known != null) {
            return Optional.of(known);
        }
        Optional<Build> build = Optional.ofNullable(documents.get(name))
                .or(() -> Uris.pathOf(mainUri)
                        .flatMap(Includers::savedText)
                        .map(text -> new OpenDocument(mainUri, 0, text)))
                .map(main -> new Build(main, documents.values()));
        build.ifPresent(made -> buildsByMain.put(name, made));
        return build;
    }
}
