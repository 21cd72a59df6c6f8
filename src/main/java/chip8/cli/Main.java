package chip8.cli;

import chip8.store.Home;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.nio.file.Path;

/** The entry point of the jar and of the installed launcher. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // File descriptors, because System.out hides a full disk and a closed pipe.
        System.exit(Cli.execute(
                new Terminal(
                        System.in,
                        new FileOutputStream(FileDescriptor.out),
                        new FileOutputStream(FileDescriptor.err),
                        Home.locate(
                                System.getenv(),
                                System.getProperty("os.name"),
                                Path.of(System.getenv().getOrDefault("HOME", System.getProperty("user.home"))))),
                args));
    }
}
