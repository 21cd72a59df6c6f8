package chip8;

import chip8.editor.lsp.OctoServer;
import chip8.io.TextFiles;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;

/** Prints the language server's figures, as a client at the other end of a pipe sees them. Arguments: sources. */
public final class EditorBenchmarks {
    private static final int TIMED_EDITS = 40;

    private final Semaphore published = new Semaphore(0);
    private int version;

    private EditorBenchmarks() {}

    public static void main(String[] sources) throws IOException {
        new EditorBenchmarks().run(sources);
        System.exit(0);
    }

    @JsonNotification("textDocument/publishDiagnostics")
    public void publishDiagnostics(PublishDiagnosticsParams message) {
        if (message.getVersion() != null) {
            published.release();
        }
    }

    private void run(String[] sources) throws IOException {
        LanguageServer language = connect();
        InitializeParams hello = new InitializeParams();
        hello.setCapabilities(new ClientCapabilities());
        language.initialize(hello).join();
        TextDocumentService server = language.getTextDocumentService();
        String routines = IntStream.range(0, 199)
                .mapToObj(n ->
                        ": r" + n + "\n# adds\ni := data\nload v1\nif v0 == 3 then\nv1 += 1\ni := data\nsave v1\n;\n\n")
                .collect(Collectors.joining());
        String calls = IntStream.range(0, 199).mapToObj(n -> "r" + n).collect(Collectors.joining(" "));
        String generated = routines + ": main\nloop\n" + calls + "\nagain\n: data\n0\n0\n0\n0\n0\n";
        time(server, "untitled:generated", generated);
        for (String source : sources) {
            Path file = Path.of(source);
            time(server, file.toUri().toString(), TextFiles.decode(Files.readAllBytes(file)));
        }
        open(server, "untitled:heap", generated);
        for (int edit = 1; edit <= 10_000; edit++) {
            edit(server, "untitled:heap", edit);
            if (edit % 10 == 0) {
                published.acquireUninterruptibly();
                published.drainPermits();
            }
            if (edit % 2000 == 0) {
                System.gc();
                long used = Runtime.getRuntime().totalMemory()
                        - Runtime.getRuntime().freeMemory();
                System.out.printf("heap after %d edits: %.1f MB%n", edit, used / 1e6);
            }
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // It listens until the process ends.
    private LanguageServer connect() throws IOException {
        Pipe requests = Pipe.open();
        Pipe answers = Pipe.open();
        new Thread(() -> OctoServer.serve(
                        Channels.newInputStream(requests.source()), Channels.newOutputStream(answers.sink())))
                .start();
        Launcher<LanguageServer> launcher = Launcher.createLauncher(
                this,
                LanguageServer.class,
                Channels.newInputStream(answers.source()),
                Channels.newOutputStream(requests.sink()));
        launcher.startListening();
        return launcher.getRemoteProxy();
    }

    private void time(TextDocumentService server, String uri, String text) {
        open(server, uri, text);
        double[] millis = new double[TIMED_EDITS];
        for (int edit = 1; edit <= TIMED_EDITS; edit++) {
            long start = System.nanoTime();
            edit(server, uri, edit);
            published.acquireUninterruptibly();
            millis[edit - 1] = (System.nanoTime() - start) / 1e6;
        }
        Arrays.sort(millis);
        System.out.printf(
                "%s, %d lines: median %.0f ms, slowest %.0f ms%n",
                uri, text.lines().count(), millis[TIMED_EDITS / 2], millis[TIMED_EDITS - 1]);
        server.didClose(new DidCloseTextDocumentParams(new TextDocumentIdentifier(uri)));
    }

    private void open(TextDocumentService server, String uri, String text) {
        server.didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "octo", ++version, text)));
        published.acquireUninterruptibly();
    }

    /** Types a space, or takes it back. The source still builds, so the search for likely bugs runs too. */
    private void edit(TextDocumentService server, String uri, int number) {
        boolean types = number % 2 == 1;
        Range range = new Range(new Position(0, 0), new Position(0, types ? 0 : 1));
        server.didChange(new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(uri, ++version),
                List.of(new TextDocumentContentChangeEvent(range, types ? " " : ""))));
    }
}
