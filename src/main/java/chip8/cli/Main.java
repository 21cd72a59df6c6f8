package chip8.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;

/** The entry point of the jar and of the installed launcher. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // File descriptors, because System.out hides a full disk and a closed pipe.
        System.exit(Cli.execute(
                new Terminal(
                        System.in, new FileOutputStream(FileDescriptor.out), new FileOutputStream(FileDescriptor.err)),
                args));
    }
}
