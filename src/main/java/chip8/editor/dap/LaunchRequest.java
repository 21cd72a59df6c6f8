package chip8.editor.dap;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a {@code launch} request asks for. */
record LaunchRequest(Path program, List<String> args, boolean stopOnEntry, boolean headless, boolean noDebug) {
    static LaunchRequest parse(@Nullable Map<String, Object> request) {
        if (request == null || !(request.get("program") instanceof String program) || program.isBlank()) {
            throw new IllegalArgumentException("launch needs \"program\": the path of a source, a ROM or a cartridge");
        }
        boolean noDebug = isOn(request, "noDebug");
        return new LaunchRequest(
                Dialect.path(program),
                words(request.get("args")),
                isOn(request, "stopOnEntry") && !noDebug,
                isOn(request, "headless"),
                noDebug);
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
