package chip8.editor.lsp;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.CompletableFuture.completedFuture;

import chip8.editor.lsp.features.NameColors;
import chip8.editor.wire.Connection;
import chip8.session.app.ProductVersion;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/** The language server for Octo: its start, its end, and what it offers. */
public final class OctoServer implements LanguageServer {
    private static final int MILLIS_TO_GATHER_EDITS = 10;
    private static final String PROJECT_FILES = "**/*.{8o,png,bin,ch8}";

    private final Workspace workspace = new Workspace();
    private Abilities abilities = new Abilities(null);
    private final DocumentService documents = new DocumentService(workspace, () -> abilities, this::refresh);
    private final FolderService folders = new FolderService(workspace, this::refresh);
    private final CompletableFuture<Void> exited = new CompletableFuture<>();
    private final Executor soon;
    private @Nullable LanguageClient client;
    private @Nullable Publisher publisher;
    private volatile boolean shutDown;

    OctoServer(Executor soon) {
        this.soon = soon;
    }

    /** Serves until the editor ends. False if it said "exit" without "shutdown", which the protocol calls a failure. */
    @SuppressWarnings("FutureReturnValueIgnored") // The publisher reports its own failures.
    public static boolean serve(InputStream in, OutputStream out) {
        ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
        try {
            OctoServer server =
                    new OctoServer(task -> timer.schedule(task, MILLIS_TO_GATHER_EDITS, TimeUnit.MILLISECONDS));
            Connection.serveLanguage(server, server::objection, server::connect, in, out, server.exited);
            return server.shutDown || !server.exited.isDone();
        } finally {
            timer.shutdownNow();
        }
    }

    void connect(LanguageClient editor) {
        client = editor;
    }

    /** A session is one "initialize", the work, "shutdown" and "exit". The last may come at any time. */
    private Optional<ResponseError> objection(String method) {
        boolean initialized = publisher != null;
        if (method.equals("exit")) {
            return Optional.empty();
        } else if (shutDown) {
            return refusal(ResponseErrorCode.InvalidRequest, "Only 'exit' may follow 'shutdown'.");
        } else if (method.equals("initialize")) {
            return initialized
                    ? refusal(ResponseErrorCode.InvalidRequest, "'initialize' may be sent only once.")
                    : Optional.empty();
        }
        return initialized
                ? Optional.empty()
                : refusal(ResponseErrorCode.ServerNotInitialized, "'initialize' must come first.");
    }

    private static Optional<ResponseError> refusal(ResponseErrorCode code, String reason) {
        return Optional.of(new ResponseError(code, reason, null));
    }

    private void refresh() {
        if (publisher != null && !shutDown) {
            publisher.refresh();
        }
    }

    @Override
    @SuppressWarnings("deprecation") // Some editors still name only a root.
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        if (params.getWorkspaceFolders() != null) {
            params.getWorkspaceFolders().forEach(folder -> workspace.addFolder(folder.getUri()));
        } else if (params.getRootUri() != null) {
            workspace.addFolder(params.getRootUri());
        }
        abilities = new Abilities(params.getCapabilities());
        publisher = new Publisher(workspace, requireNonNull(client), soon, abilities);
        return completedFuture(new InitializeResult(capabilities(), new ServerInfo("chip8", ProductVersion.text())));
    }

    private ServerCapabilities capabilities() {
        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Incremental);
        sync.setSave(true);
        WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
        folders.setSupported(true);
        folders.setChangeNotifications(true);
        ServerCapabilities capabilities = new ServerCapabilities();
        capabilities.setTextDocumentSync(sync);
        capabilities.setWorkspace(new WorkspaceServerCapabilities(folders));
        capabilities.setDefinitionProvider(true);
        capabilities.setReferencesProvider(true);
        capabilities.setRenameProvider(
                abilities.preparesRename() ? Either.forRight(new RenameOptions(true)) : Either.forLeft(true));
        capabilities.setCodeActionProvider(
                abilities.codeActionLiterals()
                        ? Either.forRight(new CodeActionOptions(List.of(CodeActionKind.QuickFix)))
                        : Either.forLeft(false));
        capabilities.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(NameColors.legend(), true));
        capabilities.setWorkspaceSymbolProvider(true);
        capabilities.setCompletionProvider(new CompletionOptions(false, List.of(":")));
        capabilities.setDocumentSymbolProvider(true);
        capabilities.setHoverProvider(true);
        return capabilities;
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // If the editor refuses, files are still read again at each edit.
    public void initialized(InitializedParams params) {
        if (client != null && abilities.watchesFiles()) {
            DidChangeWatchedFilesRegistrationOptions files = new DidChangeWatchedFilesRegistrationOptions(
                    List.of(new FileSystemWatcher(Either.forLeft(PROJECT_FILES))));
            client.registerCapability(new RegistrationParams(
                    List.of(new Registration("project-files", "workspace/didChangeWatchedFiles", files))));
        }
    }

    @Override
    public void setTrace(SetTraceParams params) {
        // There is nothing to trace beyond the messages, which the editor sees.
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        shutDown = true;
        return completedFuture(null);
    }

    @Override
    public void exit() {
        exited.complete(null);
    }

    @Override
    public TextDocumentService getTextDocumentService() {
        return documents;
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return folders;
    }
}
