package chip8.build.installer;

import chip8.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;

/** Writes the man page and the completion script that the installer ships, from the commands' own help. */
final class ShellFiles {
    private static final int MANUAL_WIDTH = 72;

    private ShellFiles() {}

    static void write(Path manual, Path completion) throws IOException {
        CommandLine line = Cli.commandLine();
        Files.writeString(manual, manual(line));
        Files.writeString(completion, AutoComplete.bash("chip8", line));
    }

    private static String manual(CommandLine root) {
        root.setUsageHelpWidth(MANUAL_WIDTH);
        StringBuilder page = new StringBuilder(".TH CHIP8 6\n.SH NAME\nchip8 \\- play and debug CHIP-8 games\n");
        page.append(section("DESCRIPTION", root));
        root.getSubcommands()
                .forEach((name, command) -> page.append(section("CHIP8 " + name.toUpperCase(Locale.ROOT), command)));
        return page.toString();
    }

    private static String section(String title, CommandLine command) {
        String text = command.getUsageMessage(Ansi.OFF)
                .replace("\\", "\\e")
                .replace("-", "\\-")
                .replaceAll("(?m)^(?=[.'])", Matcher.quoteReplacement("\\&"));
        return ".SH " + title + "\n.nf\n" + text + ".fi\n";
    }
}
