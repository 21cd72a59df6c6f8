package chip8.cli.lsp;

import chip8.editor.lsp.OctoServer;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code chip8 lsp}. Its exit status is the one that the protocol prescribes. */
@Command(
        description = "Serves the Octo language to an editor.",
        footer = {
            "%nAn editor starts it, and speaks the Language Server Protocol on standard input and output.",
            "%nExamples:",
            "  chip8 lsp"
        })
public final class LspCommand implements Callable<Integer> {
    private final InputStream in;
    private final OutputStream out;

    @Option(names = "--stdio", description = "Changes nothing; some editors pass it.")
    boolean stdio;

    public LspCommand(InputStream in, OutputStream out) {
        this.in = in;
        this.out = out;
    }

    @Override
    public Integer call() {
        return OctoServer.serve(in, out) ? 0 : 1;
    }
}
