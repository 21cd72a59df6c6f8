package chip8.editor.lsp;

import static java.util.Objects.requireNonNullElse;

import chip8.editor.lsp.features.Build;
import chip8.editor.lsp.features.Completions;
import chip8.editor.lsp.features.Hovers;
import chip8.editor.lsp.features.NameColors;
import chip8.editor.lsp.features.NameLookup;
import chip8.editor.lsp.features.OpenDocument;
import chip8.editor.lsp.features.Outline;
import chip8.editor.lsp.features.QuickFixes;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;

/** Follows the editor's documents, and answers questions about them. */
final class DocumentService implements TextDocumentService {
    private final Workspace workspace;
    private final Supplier<Abilities> editor;
    private final Runnable changed;

    DocumentService(Workspace workspace, Supplier<Abilities> editor, Runnable changed) {
        this.editor = editor;
        this.workspace = workspace;
        this.changed = changed;
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        TextDocumentItem item = params.getTextDocument();
        workspace.open(new OpenDocument(item.getUri(), item.getVersion(), requireNonNullElse(item.getText(), "")));
        changed.run();
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        VersionedTextDocumentIdentifier document = params.getTextDocument();
        workspace.change(document.getUri(), requireNonNullElse(document.getVersion(), 0), params.getContentChanges());
        changed.run();
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        workspace.close(params.getTextDocument().getUri());
        changed.run();
    }

    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        workspace.forgetDisk();
        changed.run();
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        return answer(
                params.getTextDocument(),
                (build, uri) -> Either.forLeft(NameLookup.definition(build, uri, params.getPosition())));
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
        return answer(
                params.getTextDocument(),
                (build, uri) -> NameLookup.references(
                        build, uri, params.getPosition(), params.getContext().isIncludeDeclaration()));
    }

    @Override
    public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>> prepareRename(
            PrepareRenameParams params) {
        return answer(
                params.getTextDocument(),
                (build, uri) -> Either3.forFirst(NameLookup.prepareRename(build, uri, params.getPosition())));
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        return answer(
                params.getTextDocument(),
                (build, uri) -> versioned(NameLookup.rename(build, uri, params.getPosition(), params.getNewName())));
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        return answer(
                params.getTextDocument(),
                (build, uri) -> Either.forLeft(withKnownKinds(Completions.at(build, uri, params.getPosition()))));
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        return answer(
                params.getTextDocument(),
                (build, uri) -> editor.get().hierarchicalSymbols()
                        ? Outline.of(build, uri).stream()
                                .map(Either::<SymbolInformation, DocumentSymbol>forRight)
                                .toList()
                        : Outline.flat(build, uri).stream()
                                .map(Either::<SymbolInformation, DocumentSymbol>forLeft)
                                .toList());
    }

    @Override
    public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
        return answer(params.getTextDocument(), NameColors::of);
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        List<String> only = params.getContext().getOnly();
        if (!editor.get().codeActionLiterals() || (only != null && !only.contains(CodeActionKind.QuickFix))) {
            return CompletableFuture.completedFuture(List.of());
        }
        return answer(params.getTextDocument(), (build, uri) -> {
            List<CodeAction> fixes = QuickFixes.in(build, uri, params.getRange());
            fixes.forEach(fix -> fix.setEdit(versioned(fix.getEdit())));
            return fixes.stream().map(Either::<Command, CodeAction>forRight).toList();
        });
    }

    @Override
    public CompletableFuture<@Nullable Hover> hover(HoverParams params) {
        String uri = params.getTextDocument().getUri();
        return CompletableFuture.completedFuture(Hovers.at(
                workspace.buildOf(uri), uri, params.getPosition(), editor.get().prefersMarkdown()));
    }

    private List<CompletionItem> withKnownKinds(List<CompletionItem> items) {
        if (!editor.get().allCompletionKinds()) {
            items.stream()
                    .filter(item -> item.getKind() == CompletionItemKind.Constant)
                    .forEach(item -> item.setKind(CompletionItemKind.Value));
        }
        return items;
    }

    /** With versions, an editor can refuse an edit to a text that has changed since. */
    private WorkspaceEdit versioned(WorkspaceEdit edit) {
        if (!editor.get().versionedEdits()) {
            return edit;
        }
        List<Either<TextDocumentEdit, ResourceOperation>> changes = new ArrayList<>();
        edit.getChanges()
                .forEach((uri, edits) -> changes.add(Either.forLeft(new TextDocumentEdit(
                        new VersionedTextDocumentIdentifier(uri, workspace.versionOf(uri)), edits))));
        WorkspaceEdit versioned = new WorkspaceEdit(changes);
        versioned.setChanges(null);
        return versioned;
    }

    private <T> CompletableFuture<T> answer(TextDocumentIdentifier document, BiFunction<Build, String, T> feature) {
        return CompletableFuture.completedFuture(
                feature.apply(workspace.buildOf(document.getUri()), document.getUri()));
    }
}
