package chip8.cli;

import chip8.check.Check;
import chip8.core.text.Hex;
import chip8.io.Printable;
import chip8.octo.Assembly;
import chip8.play.Press;
import chip8.rom.ReasonedChoices;
import chip8.rom.Setup;
import chip8.rom.decide.Decider;
import chip8.rom.format.ProgramFiles;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code chip8 check}. */
@Command(
        description = "Reports bugs, and hazards for other interpreters. Errors make the exit status 1; notes do not.",
        footer = {
            "%nWithout --frames it plays for a minute, and without --press it presses seeded keys.",
            "%nExample:",
            "  chip8 check game.8o --platform vip"
        })
final class CheckCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private final ReportFlags flags = new ReportFlags();

    @Mixin
    private final ScriptFlags script = new ScriptFlags();

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Setup setup = Decider.propose(
                ProgramFiles.load(flags.file),
                flags.machine.reasonedChoices(),
                ReasonedChoices.NONE,
                flags.machine.database(terminal));
        Press.requireKeys(script.presses, setup.platform());
        Check check = Check.of(setup, flags.machine.boot(true), script.presses, script.frames);
        CheckReport report = CheckReport.of(setup, check);
        if (flags.json) {
            terminal.out.println(report.json());
        } else {
            report.findings().forEach(finding -> print(finding, setup.program().assembly()));
            terminal.out.println(check.summary() + " on " + setup.platform());
        }
        return check.errors() > 0 ? Exit.PROGRAM_WRONG : Exit.DONE;
    }

    private void print(CheckReport.Item finding, @Nullable Assembly assembly) {
        Integer line = finding.line();
        String place = line == null ? flags.file.toString() : flags.file + ":" + line;
        terminal.out.println(Printable.line(place) + ": " + finding.severity() + " at " + Hex.address(finding.address())
                + ": " + finding.message() + " [" + finding.kind() + "]");
        if (assembly != null && line != null) {
            terminal.out.println(
                    "    " + Printable.line(assembly.source().line(line)).strip());
        }
        terminal.out.println("    remedy: " + finding.remedy());
    }
}
