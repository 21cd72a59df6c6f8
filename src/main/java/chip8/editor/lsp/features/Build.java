package chip8.editor.lsp.features;

import static java.nio.charset.StandardCharsets.UTF_8;

import chip8.io.TextFiles;
import chip8.io.UnusableException;
import chip8.octo.AssemblyException;
import chip8.octo.Attempt;
import chip8.octo.Source;
import chip8.octo.project.Preprocessor;
import chip8.octo.project.ProjectFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** One project, assembled as far as it goes, with the way between its offsets and the editor's positions. */
public final class Build {
    private final Map<String, OpenDocument> open = new TreeMap<>(Uris.NAME_ORDER);
    private final Map<String, String> texts = new TreeMap<>(Uris.NAME_ORDER);
    private final List<AssemblyException> directiveErrors = new ArrayList<>();
    private final OpenDocument main;
    private final Attempt attempt;

    /** Included files are taken from the open documents, or else from the disk. */
    public Build(OpenDocument main, Collection<OpenDocument> documents) {
        this.main = main;
        documents.forEach(document -> open.put(Uris.nameOf(document.uri()), document));
        String name = Uris.nameOf(main.uri());
        open.put(name, main);
        texts.put(name, main.text());
        attempt = new Preprocessor(this::read, Set.of()).attempt(new Source(name, main.text()), directiveErrors::add);
        open.keySet().removeIf(file -> !texts.containsKey(file));
    }

    /** A project of which only the main file is open. */
    public static Build of(String uri, String text) {
        return new Build(new OpenDocument(uri, 0, text), List.of());
    }

    private byte[] read(Path file, int limit) {
        if (Uris.pathOf(main.uri()).isEmpty()) {
            throw new UnusableException("save this source first: included files are looked for beside it");
        }
        OpenDocument document = open.get(file.toString());
        // The mark says that this is UTF-8, whatever the text holds.
        byte[] bytes =
                document == null ? ProjectFiles.DISK.read(file, limit) : ("\uFEFF" + document.text()).getBytes(UTF_8);
        if (bytes.length <= limit) {
            texts.computeIfAbsent(file.toString(), unused -> TextFiles.decode(bytes));
        }
        return bytes;
    }

    public Attempt attempt() {
        return attempt;
    }

    public Source source() {
        return attempt.assembly().source();
    }

    /** The preprocessor's errors, each in the source of its own file. */
    public List<AssemblyException> directiveErrors() {
        return Collections.unmodifiableList(directiveErrors);
    }

    /** Whether it has no errors. */
    public boolean isWhole() {
        return directiveErrors.isEmpty() && attempt.errors().isEmpty();
    }

    /** Whether an offset in {@link #source} was typed in the file of this {@link Uris#nameOf name}, and not made by a directive. */
    public boolean isWrittenIn(String name, int offset) {
        int line = source().lineAt(offset);
        return !source().isGenerated(line)
                && Uris.NAME_ORDER.compare(source().origin(line).file(), name) == 0;
    }

    public boolean uses(String uri) {
        return texts.containsKey(Uris.nameOf(uri));
    }

    /** A file's text as it was built; empty if it is no part of the project. */
    public String text(String uri) {
        return texts.getOrDefault(Uris.nameOf(uri), "");
    }

    /** The offset in {@link #source}; -1 for a line that is not assembled, or that is the preprocessor's. */
    public int offsetAt(String uri, Position position) {
        String name = Uris.nameOf(uri);
        int line = source().files().stream()
                .filter(file -> Uris.NAME_ORDER.compare(file, name) == 0)
                .findFirst()
                .map(file -> source().lineOf(file, position.getLine() + 1))
                .orElse(0);
        if (line == 0 || source().isGenerated(line)) {
            return -1;
        }
        int column = Math.min(position.getCharacter(), source().line(line).length());
        return source().startOf(line) + Math.max(0, column);
    }

    /** Where a stretch of {@link #source} was written. What a directive made is at the directive's line. */
    public Location locate(int start, int end) {
        return locate(source(), start, end);
    }

    /** The same in any source that is made of this project's files. */
    public Location locate(Source source, int start, int end) {
        int line = source.lineAt(start);
        Source.Origin origin = source.origin(line);
        Position from = positionAt(source, start);
        int last = source.lineAt(end);
        Range range;
        if (source.isGenerated(line)) {
            range = new Range(new Position(from.getLine(), 0), endOfLine(origin));
        } else if (!source.isGenerated(last)
                && source.origin(last).file().equals(origin.file())
                && source.origin(last).line() >= origin.line()) {
            range = new Range(from, positionAt(source, end));
        } else {
            range = new Range(from, endOfLine(origin));
        }
        OpenDocument document = open.get(origin.file());
        return new Location(
                document != null
                        ? document.uri()
                        : Path.of(origin.file()).toUri().toString(),
                range);
    }

    private static Position positionAt(Source source, int offset) {
        int line = source.lineAt(offset);
        return new Position(source.origin(line).line() - 1, offset - source.startOf(line));
    }

    private Position endOfLine(Source.Origin origin) {
        Stream<String> lines = texts.getOrDefault(origin.file(), "").lines();
        return new Position(
                origin.line() - 1,
                lines.skip(origin.line() - 1L).findFirst().orElse("").length());
    }
}
