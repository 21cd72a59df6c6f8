package chip8.cli;

import chip8.io.UnusableException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;

/** On macOS a window needs the process's first thread, which {@code java -jar} gives up unless told not to. */
final class FirstThread {
    private FirstThread() {}

    /** Opens the window; or, where that is needed, runs this command line again with -XstartOnFirstThread. */
    static int run(List<String> args, IntSupplier window) {
        if (!System.getProperty("os.name").startsWith("Mac")
                || System.getProperty("chip8.firstThread") != null
                || System.getenv("JAVA_STARTED_ON_FIRST_THREAD_"
                                + ProcessHandle.current().pid())
                        != null) {
            return window.getAsInt();
        }
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XstartOnFirstThread",
                "-Dchip8.firstThread=true",
                "--enable-native-access=ALL-UNNAMED",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(args);
        try {
            return new ProcessBuilder(command)
                    .inheritIO()
                    .start()
                    .onExit()
                    .join()
                    .exitValue();
        } catch (IOException problem) {
            throw new UnusableException("restart with -XstartOnFirstThread", command.get(0), problem);
        }
    }
}
