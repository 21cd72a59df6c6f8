package chip8.cli.commands;

import chip8.cli.output.Exit;
import chip8.cli.output.ProgressLine;
import chip8.cli.output.Terminal;
import chip8.rom.archive.ArchiveInstaller;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code chip8 games}. */
@Command(
        description = "Installs the free games of the CHIP-8 Archive, for the library.",
        footer = {"%nExamples:", "  chip8 games install", "  chip8 games install ~/Downloads/chip8Archive-master.zip"})
final class GamesCommand implements Callable<Integer> {
    private enum Action {
        INSTALL
    }

    private final Terminal terminal;

    @Parameters(
            index = "0",
            paramLabel = "install",
            description = "Add or update the games. Your own files among them, and your saves, stay.")
    private Action action;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "DIR|ZIP|URL",
            description = "A copy of the archive. Default: its GitHub repository, about 8 MB.")
    private String source = ArchiveInstaller.usualSource(System.getenv());

    GamesCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Path folder = terminal.home.games();
        ArchiveInstaller.Installed installed;
        try (ProgressLine line = new ProgressLine(terminal)) {
            installed = switch (action) {
                case INSTALL -> new ArchiveInstaller(folder, line.progress()).install(source);
            };
        }
        installed
                .kept()
                .forEach(name -> terminal.warn("kept your own " + folder.resolve(name)
                        + "; delete it and install again to get the archive's"));
        terminal.out.println(
                "installed " + installed.games() + (installed.games() == 1 ? " game in " : " games in ") + folder);
        return Exit.DONE;
    }
}
