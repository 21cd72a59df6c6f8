package chip8.editor.lsp;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersChangeEvent;
import org.eclipse.lsp4j.services.LanguageClient;

/** Calls a server directly, and lets it publish only when a test looks. */
final class FakeEditor implements LanguageClient {
    final List<PublishDiagnosticsParams> published = new ArrayList<>();
    private final Queue<Runnable> due = new ArrayDeque<>();
    final OctoServer server = new OctoServer(due::add);
    private int version;

    FakeEditor() {
        server.connect(this);
        server.initialize(new InitializeParams()).join();
    }

    void addFolder(String uri) {
        WorkspaceFoldersChangeEvent added =
                new WorkspaceFoldersChangeEvent(List.of(new WorkspaceFolder(uri, "game")), List.of());
        server.getWorkspaceService().didChangeWorkspaceFolders(new DidChangeWorkspaceFoldersParams(added));
    }

    void open(String uri, String text) {
        server.getTextDocumentService()
                .didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "octo", version, text)));
    }

    void replace(String uri, int line, int from, int to, String text) {
        Range range = new Range(new Position(line, from), new Position(line, to));
        server.getTextDocumentService()
                .didChange(new DidChangeTextDocumentParams(
                        new VersionedTextDocumentIdentifier(uri, ++version),
                        List.of(new TextDocumentContentChangeEvent(range, text))));
    }

    void close(String uri) {
        server.getTextDocumentService().didClose(new DidCloseTextDocumentParams(new TextDocumentIdentifier(uri)));
    }

    /** The last word on a file, each mark as "Error 1:2-1:5". */
    List<String> marks(String uri) {
        while (!due.isEmpty()) {
            due.remove().run();
        }
        PublishDiagnosticsParams last = published.stream()
                .filter(message -> message.getUri().equals(uri))
                .reduce((earlier, later) -> later)
                .orElseThrow();
        return last.getDiagnostics().stream()
                .map(mark -> mark.getSeverity() + " " + text(mark.getRange().getStart()) + "-"
                        + text(mark.getRange().getEnd()))
                .toList();
    }

    private static String text(Position position) {
        return position.getLine() + ":" + position.getCharacter();
    }

    @Override
    public void publishDiagnostics(PublishDiagnosticsParams message) {
        published.add(message);
    }

    @Override
    public void logMessage(MessageParams message) {
        throw new AssertionError(message.getMessage());
    }

    @Override
    public void showMessage(MessageParams message) {
        throw new AssertionError(message.getMessage());
    }

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
        throw new AssertionError(request.getMessage());
    }

    @Override
    public void telemetryEvent(Object event) {
        throw new AssertionError(event);
    }
}
