package chip8.cli;

import chip8.cli.console.AsciiLocale;
import chip8.cli.console.ConsoleEncoding;
import chip8.cli.console.WindowsArguments;
import chip8.cli.output.Exit;
import chip8.cli.output.Terminal;
import chip8.desktop.system.MessageBox;
import chip8.io.SafeFiles;
import chip8.io.UnusableException;
import chip8.store.Home;
import java.io.FileDescriptor;
import java.io.FileOutputStream;

/** The entry point of the jar and of the installed launcher. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.exit(AsciiLocale.restartIfNeeded(args).orElseGet(() -> run(args)));
    }

    private static int run(String[] args) {
        try {
            return Cli.execute(terminal(), Main::alert, WindowsArguments.mend(args));
        } catch (UnusableException beforeAnyCommand) {
            System.err.println("chip8: " + beforeAnyCommand.getMessage());
            alert(beforeAnyCommand.getMessage());
            return Exit.USAGE;
        }
    }

    static Terminal terminal() {
        // File descriptors, because System.out hides a full disk and a closed pipe.
        return new Terminal(
                System.in,
                ConsoleEncoding.adapt(new FileOutputStream(FileDescriptor.out), "stdout"),
                ConsoleEncoding.adapt(new FileOutputStream(FileDescriptor.err), "stderr"),
                Home.locate(
                        System.getenv(),
                        System.getProperty("os.name"),
                        SafeFiles.path(System.getenv().getOrDefault("HOME", System.getProperty("user.home")))));
    }

    private static void alert(String message) {
        if (ProcessOrigin.ofThisProcess().isDoubleClick()) {
            MessageBox.showError(message);
        }
    }
}
