package chip8.cli;

import chip8.cli.commands.Commands;
import chip8.cli.flags.Converters;
import chip8.cli.output.Exit;
import chip8.cli.output.Terminal;
import chip8.session.app.ProductVersion;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.CommandSpec;

/** Chooses a command, runs it, and turns what goes wrong into a message and an exit status. */
@Command(
        name = "chip8",
        mixinStandardHelpOptions = true,
        versionProvider = Cli.Version.class,
        scope = CommandLine.ScopeType.INHERIT,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100)
public final class Cli {
    private static final List<String> ABOUT = List.of("-h", "--help", "-v", "--version", "help");

    private Cli() {}

    /** {@code alert} is also told why a start without flags failed, as there may be no terminal to read it in. */
    static int execute(Terminal terminal, Consumer<String> alert, String... args) {
        boolean plain = isPlain(args);
        try {
            int status = plain ? Commands.playWithoutFlags(terminal, args) : dispatch(terminal, args);
            return (terminal.out.checkError() || terminal.help.checkError()) && status == Exit.DONE
                    ? terminal.fail(Exit.USAGE, "cannot write to standard output")
                    : status;
        } catch (RuntimeException | Error problem) {
            Failure failure = Failure.of(problem, terminal.home);
            int status = failure.report(terminal);
            if (plain) {
                alert.accept(failure.message());
            }
            return status;
        }
    }

    /** No arguments or only a file, as a double-click gives. A whole path counts even if its file has gone. */
    private static boolean isPlain(String[] args) {
        return args.length == 0
                || (args.length == 1
                        && !args[0].startsWith("-")
                        && (new File(args[0]).isFile() || new File(args[0]).isAbsolute())
                        && !Commands.NAMES.contains(args[0].toLowerCase(Locale.ROOT)));
    }

    private static int dispatch(Terminal terminal, String[] args) {
        List<String> words = new ArrayList<>(List.of(args));
        // Picocli takes longer to start than the JVM does, so the version does without it.
        if (words.equals(List.of("--version"))) {
            terminal.help.println(version());
            return Exit.DONE;
        }
        String first = args.length == 0 ? "" : args[0].toLowerCase(Locale.ROOT);
        if (first.equals("help")) {
            words.remove(0);
            words.add("--help");
            return dispatch(terminal, words.toArray(String[]::new));
        }
        if (!Commands.NAMES.contains(first) && !ABOUT.contains(first)) {
            first = "run";
            words.add(0, first);
        }
        CommandLine line = root();
        // Reading a command's annotations is slow, so only help loads them all.
        addCommands(line, ABOUT.contains(first) ? Commands.NAMES : List.of(first), terminal);
        return line.setOut(terminal.help)
                .setErr(terminal.err)
                .setExpandAtFiles(false)
                .setSubcommandsCaseInsensitive(true)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setOverwrittenOptionsAllowed(true)
                .setParameterExceptionHandler((problem, given) -> terminal.fail(
                        Exit.USAGE,
                        problem.getMessage() + "\nsee '"
                                + problem.getCommandLine().getCommandSpec().qualifiedName() + " --help'"))
                .setExecutionExceptionHandler((problem, command, parsed) ->
                        Failure.of(problem, terminal.home).report(terminal))
                .execute(words.toArray(String[]::new));
    }

    /** With all commands, for the installer to describe. */
    public static CommandLine commandLine() {
        CommandLine line = root();
        addCommands(line, Commands.NAMES, Main.terminal());
        return line;
    }

    private static CommandLine root() {
        // Otherwise picocli looks for Groovy, and loads java.sql and java.time for converters that no flag uses.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", ".*");
        return new CommandLine(new Cli());
    }

    private static void addCommands(CommandLine line, List<String> commands, Terminal terminal) {
        for (String name : commands) {
            line.addSubcommand(name, Commands.named(name, terminal));
        }
        describe(line.getCommandSpec());
        Converters.register(line);
    }

    private static void describe(CommandSpec root) {
        root.usageMessage()
                .customSynopsis("chip8 [FILE] [OPTIONS]", "       chip8 COMMAND [OPTIONS]")
                .description("Plays CHIP-8, SUPER-CHIP and XO-CHIP programs. 'chip8 COMMAND --help' tells more.")
                .footer(
                        "%nExamples:",
                        "  chip8 game.ch8                     play it, with detected settings",
                        "  chip8 game.ch8 --hz 700            at 700 instructions a second",
                        "  chip8 run game.ch8 --headless      print the screen after ten seconds",
                        "%nExit status: 0 done, 1 the CHIP-8 program is wrong, 2 wrong usage or an unusable file,",
                        "3 this computer lacks a display or OpenGL, 4 an internal error.");
    }

    static String version() {
        return "chip8 " + ProductVersion.text();
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {version()};
        }
    }
}
