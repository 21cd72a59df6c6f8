package chip8.editor.dap;

import chip8.editor.lsp.MainFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a {@code launch} request asks for. For an included file, the program is its project's main file. */
record LaunchRequest(Path program, List<String> args, boolean stopOnEntry, boolean headless, boolean noDebug) {
    static LaunchRequest parse(@Nullable Map<String, Object> request) {
        if (request == null || !(request.get("program") instanceof String program) || program.isBlank()) {
            throw new IllegalArgumentException("launch needs \"program\": the path of a source, a ROM or a cartridge");
        }
        boolean noDebug = isOn(request, "noDebug");
        return new LaunchRequest(
                MainFile.of(Dialect.path(program)),
                words(request.get("args")),
                isOn(request, "stopOnEntry") && !noDebug,
                isOn(request, "headless"),
                noDebug);
    }

    /** Whether a game that was launched for this request can serve the other one too. */
    boolean runsSameGameAs(LaunchRequest other) {
        return program.equals(other.program)
                && args.equals(other.args)
                && headless == other.headless
                && noDebug == other.noDebug;
    }

    private static List<String> words(@Nullable Object args) {
        if (args == null) {
            return List.of();
        }
        if (args instanceof List<?> words && words.stream().allMatch(String.class::isInstance)) {
            return words.stream().map(String.class::cast).toList();
        }
        throw new IllegalArgumentException("\"args\" must be a list of strings, such as [\"--ipf\", \"100\"]");
    }

    private static boolean isOn(Map<String, Object> request, String name) {
        Object value = request.get(name);
        if (value != null && !(value instanceof Boolean)) {
            throw new IllegalArgumentException("\"" + name + "\" must be true or false");
        }
        return Boolean.TRUE.equals(value);
    }
}
