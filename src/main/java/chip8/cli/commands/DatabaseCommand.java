package chip8.cli.commands;

import chip8.cli.output.Exit;
import chip8.cli.output.ProgressLine;
import chip8.cli.output.Terminal;
import chip8.rom.database.Database;
import chip8.rom.database.DatabaseInstaller;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code chip8 database}. */
@Command(
        description = "Installs the community ROM database, which knows titles and settings.",
        footer = {"%nExamples:", "  chip8 database install", "  chip8 database install ~/Downloads/chip-8-database"})
final class DatabaseCommand implements Callable<Integer> {
    private enum Action {
        INSTALL
    }

    private final Terminal terminal;

    @Parameters(
            index = "0",
            paramLabel = "install",
            description = "Replace the installed copy, if the new one is sound.")
    private Action action;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "DIR|URL",
            description = "Where programs.json is. Default: the database's GitHub repository.")
    private String source = DatabaseInstaller.usualSource(System.getenv());

    DatabaseCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Database installed;
        try (ProgressLine line = new ProgressLine(terminal)) {
            installed = switch (action) {
                case INSTALL -> DatabaseInstaller.install(source, terminal.home.database(), line.progress());
            };
        }
        terminal.out.println("installed settings for " + installed.size() + " ROMs in " + terminal.home.database());
        return Exit.DONE;
    }
}
