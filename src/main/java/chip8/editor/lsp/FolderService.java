package chip8.editor.lsp;

import chip8.editor.lsp.features.Outline;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.WorkspaceService;

/** Follows what happens to the editor's folders, and to the files in them that are not open, and finds names there. */
final class FolderService implements WorkspaceService {
    private final Workspace workspace;
    private final Runnable changed;

    FolderService(Workspace workspace, Runnable changed) {
        this.workspace = workspace;
        this.changed = changed;
    }

    @Override
    public CompletableFuture<Either<List<? extends SymbolInformation>, List<? extends WorkspaceSymbol>>> symbol(
            WorkspaceSymbolParams params) {
        List<SymbolInformation> symbols = workspace.search(build -> Outline.search(build, params.getQuery()));
        return CompletableFuture.completedFuture(Either.forLeft(symbols));
    }

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        workspace.forgetDisk();
        changed.run();
    }

    @Override
    public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
        params.getEvent().getRemoved().forEach(folder -> workspace.removeFolder(folder.getUri()));
        params.getEvent().getAdded().forEach(folder -> workspace.addFolder(folder.getUri()));
        changed.run();
    }

    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {
        // The server has no settings.
    }
}
