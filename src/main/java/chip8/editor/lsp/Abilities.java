package chip8.editor.lsp;

import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemKindCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.PublishDiagnosticsCapabilities;
import org.eclipse.lsp4j.RenameCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEditCapabilities;
import org.jspecify.annotations.Nullable;

/** What an editor said that it understands. What it left out, it does not. */
final class Abilities {
    private final Optional<TextDocumentClientCapabilities> documents;
    private final Optional<WorkspaceClientCapabilities> workspace;

    Abilities(@Nullable ClientCapabilities editor) {
        documents = Optional.ofNullable(editor).map(ClientCapabilities::getTextDocument);
        workspace = Optional.ofNullable(editor).map(ClientCapabilities::getWorkspace);
    }

    /** An editor lists its formats in the order of its preference. */
    boolean prefersMarkdown() {
        List<String> formats = documents
                .map(TextDocumentClientCapabilities::getHover)
                .map(HoverCapabilities::getContentFormat)
                .orElse(List.of());
        return formats.stream()
                .takeWhile(format -> !MarkupKind.PLAINTEXT.equals(format))
                .anyMatch(MarkupKind.MARKDOWN::equals);
    }

    /** An editor that lists its kinds must cope with any; one that does not knows only the first eighteen. */
    boolean allCompletionKinds() {
        return documents
                .map(TextDocumentClientCapabilities::getCompletion)
                .map(CompletionCapabilities::getCompletionItemKind)
                .map(CompletionItemKindCapabilities::getValueSet)
                .isPresent();
    }

    boolean hierarchicalSymbols() {
        return documents
                .map(TextDocumentClientCapabilities::getDocumentSymbol)
                .map(DocumentSymbolCapabilities::getHierarchicalDocumentSymbolSupport)
                .orElse(false);
    }

    boolean preparesRename() {
        return documents
                .map(TextDocumentClientCapabilities::getRename)
                .map(RenameCapabilities::getPrepareSupport)
                .orElse(false);
    }

    boolean codeActionLiterals() {
        return documents
                .map(TextDocumentClientCapabilities::getCodeAction)
                .map(CodeActionCapabilities::getCodeActionLiteralSupport)
                .isPresent();
    }

    boolean relatedInformation() {
        return documents
                .map(TextDocumentClientCapabilities::getPublishDiagnostics)
                .map(PublishDiagnosticsCapabilities::getRelatedInformation)
                .orElse(false);
    }

    boolean versionedEdits() {
        return workspace
                .map(WorkspaceClientCapabilities::getWorkspaceEdit)
                .map(WorkspaceEditCapabilities::getDocumentChanges)
                .orElse(false);
    }

    boolean watchesFiles() {
        return workspace
                .map(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
                .map(DidChangeWatchedFilesCapabilities::getDynamicRegistration)
                .orElse(false);
    }
}
