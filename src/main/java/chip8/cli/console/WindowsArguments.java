package chip8.cli.console;

import chip8.desktop.system.WindowsCommandLine;
import java.io.File;
import java.util.List;
import java.util.stream.IntStream;

/**
 * On Windows, Java's launchers pass arguments through the ANSI code page. What is outside it becomes a question mark or
 * a look-alike. Windows still has the words as they were typed.
 */
public final class WindowsArguments {
    private WindowsArguments() {}

    public static String[] mend(String[] args) {
        List<String> given = List.of(args);
        return looksDamaged(System.getProperty("os.name"), given)
                ? restore(given, WindowsCommandLine.words()).toArray(String[]::new)
                : args;
    }

    /** Asking Windows loads a native library, so it is done only for a name that could not be opened anyway. */
    public static boolean looksDamaged(String system, List<String> args) {
        return system.startsWith("Windows")
                && (args.stream().anyMatch(arg -> arg.contains("?"))
                        || (args.size() == 1 && args.get(0).contains(".") && !new File(args.get(0)).exists()));
    }

    /** The last words of the whole command line, if they are what the arguments were made from. */
    public static List<String> restore(List<String> args, List<String> commandLine) {
        if (commandLine.size() <= args.size()) {
            return args;
        }
        List<String> typed = commandLine.subList(commandLine.size() - args.size(), commandLine.size());
        return IntStream.range(0, args.size()).allMatch(i -> couldBecome(typed.get(i), args.get(i))) ? typed : args;
    }

    private static boolean couldBecome(String typed, String arg) {
        return typed.length() == arg.length()
                && IntStream.range(0, arg.length())
                        .allMatch(i -> typed.charAt(i) > '~' || typed.charAt(i) == arg.charAt(i));
    }
}
