package chip8.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import chip8.cli.output.Exit;
import chip8.cli.output.Terminal;
import chip8.desktop.system.UnavailableException;
import chip8.io.SafeFiles;
import chip8.io.UnusableException;
import chip8.octo.AssemblyException;
import chip8.store.Home;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletionException;

/** What ended a command, as a message and an exit status. */
record Failure(int status, String message) {
    /** A problem that nobody foresaw is also written to a log in {@code home}. */
    static Failure of(Throwable problem, Home home) {
        String message = String.valueOf(problem.getMessage());
        if (problem instanceof CompletionException && problem.getCause() != null) {
            return of(problem.getCause(), home);
        } else if (problem instanceof AssemblyException) {
            return new Failure(Exit.PROGRAM_WRONG, message);
        } else if (problem instanceof UnusableException) {
            return new Failure(Exit.USAGE, message);
        } else if (problem instanceof UnavailableException) {
            return new Failure(Exit.COMPUTER_LACKS, message);
        } else if (problem instanceof OutOfMemoryError) {
            return new Failure(Exit.COMPUTER_LACKS, "out of memory; give Java more with -Xmx");
        }
        return new Failure(Exit.INTERNAL_ERROR, "internal error: " + problem + "\n" + log(problem, home));
    }

    /** Prints the message, and returns the status. */
    int report(Terminal terminal) {
        if (status == Exit.PROGRAM_WRONG) {
            // Editors look for the file and line at the very start.
            terminal.err.println(message);
            return status;
        }
        return terminal.fail(status, message);
    }

    /** Returns what to tell the user: where the log is, or the log itself if it cannot be kept. */
    private static String log(Throwable problem, Home home) {
        StringWriter text = new StringWriter();
        PrintWriter log = new PrintWriter(text);
        log.println(Cli.version() + " at " + Instant.now());
        for (String property : List.of("os.name", "os.version", "os.arch", "java.vendor", "java.version")) {
            log.println(property + ": " + System.getProperty(property));
        }
        problem.printStackTrace(log);
        Path file = home.folder().resolve("error.log");
        try {
            SafeFiles.createFolder(home.folder());
            SafeFiles.write(file, text.toString().getBytes(UTF_8));
            return "please report it, and attach " + file;
        } catch (UnusableException unwritable) {
            return "please report it, with this:\n" + text;
        }
    }
}
