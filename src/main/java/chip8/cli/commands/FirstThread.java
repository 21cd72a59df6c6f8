package chip8.cli.commands;

import chip8.io.UnusableException;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;

/** On macOS a window needs the process's first thread, which {@code java -jar} gives up unless told not to. */
final class FirstThread {
    private static final String MAIN_CLASS = "chip8.cli.Main";

    private FirstThread() {}

    /** Opens the window; or, where that is needed, runs this command line again with -XstartOnFirstThread. */
    static int run(List<String> args, IntSupplier window) {
        return needsRelaunch(System.getProperty("os.name"), FirstThread::isOnIt) ? relaunch(args) : window.getAsInt();
    }

    private static boolean isOnIt() {
        return System.getProperty("chip8.firstThread") != null
                || System.getenv("JAVA_STARTED_ON_FIRST_THREAD_"
                                + ProcessHandle.current().pid())
                        != null;
    }

    static boolean needsRelaunch(String system, BooleanSupplier onFirstThread) {
        return system.startsWith("Mac") && !onFirstThread.getAsBoolean();
    }

    private static int relaunch(List<String> args) {
        List<String> command = command(ManagementFactory.getRuntimeMXBean().getInputArguments(), args);
        ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
        // What these hold is among the options already, and an agent must not load twice.
        builder.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        try {
            Process child = builder.start();
            Runtime.getRuntime().addShutdownHook(new Thread(child::destroy));
            return child.onExit().join().exitValue();
        } catch (IOException problem) {
            throw new UnusableException("restart with -XstartOnFirstThread", command.get(0), problem);
        }
    }

    static List<String> command(List<String> javaOptions, List<String> args) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        // A Java debugger's port is taken, by this process.
        javaOptions.stream()
                .filter(option -> !option.startsWith("-agentlib:jdwp"))
                .forEach(command::add);
        command.addAll(List.of(
                "-XstartOnFirstThread",
                "-Dchip8.firstThread=true",
                "--enable-native-access=ALL-UNNAMED",
                "-cp",
                System.getProperty("java.class.path"),
                MAIN_CLASS));
        command.addAll(args);
        return command;
    }
}
