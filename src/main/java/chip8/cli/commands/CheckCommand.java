package chip8.cli.commands;

import chip8.check.Check;
import chip8.cli.flags.ReportFlags;
import chip8.cli.flags.ScriptFlags;
import chip8.cli.output.Exit;
import chip8.cli.output.Terminal;
import chip8.core.text.Hex;
import chip8.io.Printable;
import chip8.octo.Assembly;
import chip8.play.Boot;
import chip8.rom.Setup;
import chip8.rom.decide.SettingSources;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** {@code chip8 check}. */
@Command(
        description =
                "Reports bugs, and hazards for other interpreters. Errors make the exit status 1; warnings and notes do not.",
        footer = {
            "%nWithout --frames it plays for a minute, and without --press it looks for the keys that reach the most code.",
            "%nExample:",
            "  chip8 check game.8o --platform vip"
        })
final class CheckCommand implements Callable<Integer> {
    /** The flags that say how to check, rather than on which machine; and the seed, which is always spelled out. */
    private static final Set<String> NOT_REPEATED = Set.of("--json", "--frames", "--press", "--seed");

    private static final Pattern NEEDS_NO_QUOTES = Pattern.compile("[\\w@+=:,./-]+");

    private final Terminal terminal;

    @Spec
    private CommandSpec spec;

    @Mixin
    private final ReportFlags flags = new ReportFlags();

    @Mixin
    private final ScriptFlags script = new ScriptFlags();

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        SettingSources sources = flags.machine.sources(flags.file, terminal);
        Setup setup = sources.propose();
        Boot boot = flags.machine.boot(true);
        Check check = Check.of(setup, boot, script.pressesFor(sources, boot, terminal.home), script.frames);
        CheckReport report = CheckReport.of(setup, check, machineFlags(boot));
        if (flags.json) {
            terminal.out.println(report.json());
        } else {
            report.findings().forEach(finding -> print(finding, setup.program().assembly()));
            terminal.out.println(check.summary() + " on " + setup.platform());
            report.coverage().lines().forEach(line -> terminal.out.println(Printable.line(line)));
        }
        return report.errors() > 0 ? Exit.PROGRAM_WRONG : Exit.DONE;
    }

    private List<String> machineFlags(Boot boot) {
        List<String> words = new ArrayList<>();
        for (OptionSpec option : spec.commandLine().getParseResult().matchedOptionsSet()) {
            if (NOT_REPEATED.contains(option.longestName())) {
                continue;
            }
            if (option.arity().max() == 0) {
                words.add(option.longestName());
            } else {
                option.originalStringValues().forEach(value -> words.addAll(List.of(option.names()[0], value)));
            }
        }
        words.addAll(List.of("--seed", Integer.toUnsignedString(Objects.requireNonNull(boot.seed()))));
        return words;
    }

    private void print(CheckReport.Item finding, @Nullable Assembly assembly) {
        String place = finding.line() == null
                ? flags.file.toString()
                : fileName(finding.file(), assembly) + ":" + finding.line();
        terminal.out.println(Printable.line(place) + ": " + finding.severity() + " at " + Hex.address(finding.address())
                + ": " + finding.message() + " [" + finding.kind() + "]");
        if (assembly != null && finding.line() != null) {
            detail(assembly.source().line(assembly.lineOf(finding.address())).strip());
        }
        detail("remedy: " + finding.remedy());
        CheckReport.Reproduction reproduce = finding.reproduce();
        if (reproduce != null) {
            detail("stack: "
                    + finding.stack().stream().map(CheckCommand::describe).collect(Collectors.joining(" < ")));
            String words = Stream.concat(Stream.of(flags.file.toString()), reproduce.flags().stream())
                    .map(CheckCommand::quoted)
                    .collect(Collectors.joining(" "));
            detail("to see it, in frame " + reproduce.frame() + ", type '" + reproduce.command() + "' in: chip8 debug "
                    + words);
        }
    }

    /** The main file goes by the name that was typed. */
    private String fileName(@Nullable String file, @Nullable Assembly assembly) {
        return file == null
                        || assembly == null
                        || file.equals(assembly.source().files().get(0))
                ? flags.file.toString()
                : file;
    }

    private void detail(String text) {
        terminal.out.println("    " + Printable.line(text));
    }

    private static String describe(CheckReport.Place place) {
        return place.label() + (place.line() == null ? "" : " (" + place.file() + ":" + place.line() + ")");
    }

    private static String quoted(String word) {
        return NEEDS_NO_QUOTES.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
