package chip8.cli;

import chip8.check.Check;
import chip8.check.Finding;
import chip8.core.text.Hex;
import chip8.octo.Assembly;
import chip8.rom.ReasonedChoices;
import chip8.rom.Setup;
import chip8.rom.decide.Decider;
import chip8.rom.format.ProgramFiles;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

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

    @Parameters(paramLabel = "FILE", description = "The program.")
    private Path file;

    @Option(names = "--json", description = "Print one line of JSON.")
    private boolean json;

    @Mixin
    private final MachineFlags machine = new MachineFlags();

    @Mixin
    private final ScriptFlags script = new ScriptFlags();

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Setup setup = Decider.propose(
                ProgramFiles.load(file), machine.reasonedChoices(), ReasonedChoices.NONE, machine.database(terminal));
        Check check = Check.of(setup, machine.boot(true), script.presses, script.frames);
        Assembly assembly = setup.program().assembly();
        JsonArray findings = new JsonArray();
        for (Finding finding : check.findings()) {
            int line = assembly == null ? 0 : assembly.lineOf(finding.address());
            findings.add(json(finding, line));
            if (!json) {
                terminal.out.println(file + (line == 0 ? "" : ":" + line) + ": " + finding.severity() + " at "
                        + Hex.address(finding.address()) + ": " + finding.message() + " [" + finding.kind() + "]");
                terminal.out.println((assembly == null || line == 0
                                ? ""
                                : "    "
                                        + Terminal.printable(assembly.source().line(line))
                                                .strip() + "\n")
                        + "    remedy: " + finding.remedy());
            }
        }
        JsonObject report = new JsonObject();
        report.addProperty("platform", setup.platform().toString());
        report.addProperty("frames", check.frames());
        report.addProperty("errors", check.errors());
        report.add("findings", findings);
        terminal.out.println(json ? report : check.summary() + " on " + setup.platform());
        return check.errors() > 0 ? Exit.PROGRAM_WRONG : Exit.DONE;
    }

    private static JsonObject json(Finding finding, int line) {
        JsonObject json = new JsonObject();
        json.addProperty("severity", finding.severity());
        json.addProperty("kind", finding.kind());
        json.addProperty("address", finding.address());
        json.addProperty("line", line == 0 ? null : line);
        json.addProperty("message", finding.message());
        json.addProperty("remedy", finding.remedy());
        return json;
    }
}
