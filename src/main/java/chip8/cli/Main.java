package chip8.cli;

import chip8.cli.console.ConsoleEncoding;
import chip8.cli.console.WindowsArguments;
import chip8.cli.output.Terminal;
import chip8.desktop.system.MessageBox;
import chip8.store.Home;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.nio.file.Path;

/** The entry point of the jar and of the installed launcher. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.exit(Cli.execute(terminal(), Main::alert, WindowsArguments.mend(args)));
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
                        Path.of(System.getenv().getOrDefault("HOME", System.getProperty("user.home")))));
    }

    private static void alert(String message) {
        if (ProcessOrigin.ofThisProcess().isDoubleClick()) {
            MessageBox.showError(message);
        }
    }
}
