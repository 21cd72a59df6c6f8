package chip8.cli.commands;

import chip8.cli.flags.ReportFlags;
import chip8.cli.output.Exit;
import chip8.cli.output.Terminal;
import chip8.io.Printable;
import chip8.rom.About;
import chip8.rom.Decision;
import chip8.rom.Program;
import chip8.rom.Setup;
import chip8.rom.database.Database;
import chip8.rom.decide.SettingSources;
import chip8.session.input.KeyReport;
import chip8.store.Settings;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code chip8 info}. */
@Command(
        description = "Tells what a program is, the settings that it would run with, and why.",
        footer = {"%nExample:", "  chip8 info game.ch8 --json"})
final class InfoCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private final ReportFlags flags = new ReportFlags();

    InfoCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Program program = flags.machine.load(flags.file);
        Database database = flags.machine.database(terminal);
        SettingSources sources = flags.machine.sourcesWithSavedChoices(flags.file, program, database, terminal);
        Setup setup = sources.resolve();
        KeyReport controls = new KeyReport(terminal.orWarn(this::storedSettings, terminal.home.settings()), sources);
        if (flags.json) {
            terminal.out.println(
                    InfoReport.of(setup, controls, database.about(program)).json());
        } else {
            print(setup, controls, database.about(program));
        }
        return Exit.DONE;
    }

    private Settings storedSettings() {
        Settings settings = terminal.home.settings();
        settings.load();
        return settings;
    }

    private void print(Setup setup, KeyReport controls, About about) {
        row("title", about.title());
        row("authors", String.join(", ", about.authors()));
        row("year", Objects.toString(about.year(), ""));
        row("size", setup.program().size() + " bytes");
        row("sha1", setup.program().sha1());
        for (Decision decision : InfoReport.decisions(setup, controls)) {
            row(decision.setting().toString(), "%-12s (%s)".formatted(decision.value(), decision.reason()));
        }
        paragraph(about.description());
        paragraph(about.instructions());
    }

    private void paragraph(String text) {
        if (!text.isBlank()) {
            terminal.out.println();
            text.lines().forEach(line -> terminal.out.println(Printable.line(line)));
        }
    }

    private void row(String name, String value) {
        if (!value.isEmpty()) {
            terminal.out.printf("%-13s %s%n", name, Printable.line(value));
        }
    }
}
