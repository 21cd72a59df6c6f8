package chip8.cli.console;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** Under LANG=C, Java on Linux cannot name a file with an accent. It reads the locale only once, as it starts. */
public final class AsciiLocale {
    private static final String UTF_8_LOCALE = "C.UTF-8";

    private AsciiLocale() {}

    /** If a name needs it, runs this process's command again in a UTF-8 locale, and returns its exit status. */
    public static OptionalInt restartIfNeeded(String[] args) {
        if (!"ANSI_X3.4-1968".equals(System.getProperty("sun.jnu.encoding"))
                || UTF_8_LOCALE.equals(System.getenv("LC_ALL"))
                || !hasAccents(args)) {
            return OptionalInt.empty();
        }
        try {
            String words = Files.readString(Path.of("/proc/self/cmdline"), ISO_8859_1);
            // Java could pass on only ASCII, so a shell turns escapes back into the bytes.
            ProcessBuilder builder =
                    new ProcessBuilder("/bin/sh", "-c", "eval \"exec $(printf %b \"$0\")\"", quoted(words));
            builder.environment().put("LC_ALL", UTF_8_LOCALE);
            Process child = builder.inheritIO().start();
            // The window saves its game when it is told to end.
            Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                child.destroy();
                child.onExit().join();
            }));
            return OptionalInt.of(child.onExit().join().exitValue());
        } catch (IOException impossible) {
            // The name is reported where it is used.
            return OptionalInt.empty();
        }
    }

    private static boolean hasAccents(String[] args) {
        List<String> names = new ArrayList<>(List.of(args));
        names.add(System.getProperty("user.dir"));
        names.add(System.getProperty("user.home"));
        for (String variable : List.of("HOME", "XDG_DATA_HOME", "CHIP8_HOME")) {
            names.add(System.getenv().getOrDefault(variable, ""));
        }
        return String.join("", names).chars().anyMatch(c -> c > '~');
    }

    /** Each word, which ends in a zero, in single quotes; and each byte as an escape for printf. */
    private static String quoted(String words) {
        String command = "'"
                + words.substring(0, words.length() - 1).replace("'", "'\\''").replace("\0", "' '") + "'";
        StringBuilder escaped = new StringBuilder();
        command.chars().forEach(c -> escaped.append("\\0").append(Integer.toOctalString(c)));
        return escaped.toString();
    }
}
