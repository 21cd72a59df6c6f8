package chip8.cli.console;

import chip8.desktop.system.WindowsCommandLine;
import chip8.io.UnusableException;
import java.util.List;
import java.util.stream.IntStream;

/**
 * On Windows, Java's launchers pass arguments through the ANSI code page. What is outside it becomes a look-alike or a
 * question mark, which java.exe then expands to other files' names. Windows still has the line as it was typed.
 */
public final class WindowsArguments {
    /** Java's options whose value is the next word, other than the jar or the module to run. */
    private static final String TAKES_A_VALUE =
            "-cp|-classpath|-p|--[a-z-]+-(path|modules)|--add-(exports|opens|reads)|--patch-module|--enable-native-access";

    private WindowsArguments() {}

    public static String[] mend(String[] args) {
        List<String> given = List.of(args);
        if (!mayBeDamaged(System.getProperty("os.name"), given)) {
            return args;
        }
        boolean installed = System.getProperty("jpackage.app-path") != null;
        return WindowsCommandLine.read()
                .map(line -> restore(given, line, installed))
                .orElse(given)
                .toArray(String[]::new);
    }

    /** Damage leaves no sign. But asking Windows loads a native library, which flags alone can do without. */
    static boolean mayBeDamaged(String system, List<String> args) {
        return system.startsWith("Windows") && !args.stream().allMatch(arg -> arg.matches("--?[a-zA-Z]+"));
    }

    /** The arguments as they were typed. An {@code installed} launcher has no options of Java's before them. */
    static List<String> restore(List<String> given, String line, boolean installed) {
        List<TypedWord> words = TypedWord.split(line);
        int main = installed ? 0 : findMain(words);
        if (main >= words.size()) {
            return given;
        }
        List<TypedWord> typed = words.subList(main + 1, words.size());
        if (typed.stream().allMatch(TypedWord::isAscii)) {
            return given;
        }
        return words.get(main).text().startsWith("@")
                ? restoreAfterArgumentFile(given, typed)
                : typed.stream().flatMap(word -> word.expand().stream()).toList();
    }

    /** The place of the jar, module or class to run, or of an argument file that may name it. */
    private static int findMain(List<TypedWord> words) {
        int at = 1;
        while (at < words.size()) {
            String word = words.get(at).text();
            if (!word.startsWith("-") || word.startsWith("--module=")) {
                break;
            }
            at += word.matches(TAKES_A_VALUE) ? 2 : 1;
        }
        return at;
    }

    /** The file hides where our arguments begin, so they are paired with the words from the end. */
    private static List<String> restoreAfterArgumentFile(List<String> given, List<TypedWord> typed) {
        int offset = typed.size() - given.size();
        return IntStream.range(0, given.size())
                .mapToObj(i -> i + offset < 0 ? given.get(i) : restoreWord(given.get(i), typed.get(i + offset)))
                .toList();
    }

    private static String restoreWord(String arg, TypedWord word) {
        String typed = word.text();
        if (typed.length() != arg.length()
                || IntStream.range(0, arg.length())
                        .anyMatch(i -> typed.charAt(i) <= '~' && typed.charAt(i) != arg.charAt(i))) {
            throw new UnusableException(
                    "Java has changed the arguments near '" + typed + "'; start it without an @ file");
        }
        return typed;
    }
}
