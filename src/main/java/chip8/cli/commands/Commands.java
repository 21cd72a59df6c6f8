package chip8.cli.commands;

import chip8.cli.flags.OutputFlags;
import chip8.cli.flags.WindowFlags;
import chip8.cli.output.Terminal;
import chip8.desktop.WindowLauncher;
import chip8.io.SafeFiles;
import chip8.rom.format.GameBoyFiles;
import chip8.session.game.Launch;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;

/** The commands, by their names. */
public final class Commands {
    public static final List<String> NAMES = List.of(
            "run",
            "debug",
            "asm",
            "disasm",
            "info",
            "check",
            "test",
            "bench",
            "export",
            "database",
            "games",
            "lsp",
            "dap");

    private Commands() {}

    public static Callable<Integer> named(String name, Terminal terminal) {
        return switch (name) {
            case "asm" -> new AsmCommand(terminal);
            case "disasm" -> new DisasmCommand(terminal);
            case "info" -> new InfoCommand(terminal);
            case "database" -> new DatabaseCommand(terminal);
            case "games" -> new GamesCommand(terminal);
            case "debug" -> new DebugCommand(terminal);
            case "check" -> new CheckCommand(terminal);
            case "test" -> new TestCommand(terminal);
            case "bench" -> new BenchCommand(terminal);
            case "export" -> new ExportCommand(terminal);
            case "lsp" -> new LspCommand(terminal);
            case "dap" -> new DapCommand(terminal);
            default -> new RunCommand(terminal);
        };
    }

    /** With no flags to read, picocli would only delay the first frame. */
    public static int playWithoutFlags(Terminal terminal, String[] args) {
        Path file = args.length == 0 ? null : SafeFiles.path(args[0]);
        if (file != null && GameBoyFiles.isCartridge(file)) {
            return new GameBoyPreview(file, terminal, new OutputFlags(), new WindowFlags())
                    .inWindow(List.of(args), List.of(), null);
        }
        Launch launch = Launch.plain(file);
        return FirstThread.run(
                List.of(args),
                () -> terminal.conclude(WindowLauncher.run(launch, terminal.home, terminal.err::println)));
    }
}
