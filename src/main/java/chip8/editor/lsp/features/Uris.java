package chip8.editor.lsp.features;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Editors spell one file's URI in many ways, so documents go by name: the path, or the URI of one that has none. */
public final class Uris {
    private static final boolean WINDOWS = File.separatorChar == '\\';

    /** Tells names apart as this system does. */
    public static final Comparator<String> NAME_ORDER =
            WINDOWS ? String.CASE_INSENSITIVE_ORDER : Comparator.naturalOrder();

    private static final Pattern FILE = Pattern.compile("(?is)file:(?://([^/]*+))?(/.*+)");
    private static final Pattern DRIVE = Pattern.compile("/[a-zA-Z]:");

    private Uris() {}

    public static String nameOf(String uri) {
        return pathOf(uri).map(Path::toString).orElse(uri);
    }

    /** Nothing for a document that is no file, such as one that was never saved. */
    public static Optional<Path> pathOf(String uri) {
        Matcher parts = FILE.matcher(uri);
        if (!parts.matches()) {
            return Optional.empty();
        }
        try {
            // java.net.URI refuses characters that some editors leave unescaped.
            String path = URLDecoder.decode(parts.group(2).replace("+", "%2B"), UTF_8);
            String host = parts.group(1);
            if (host != null && !host.isEmpty() && !host.equalsIgnoreCase("localhost")) {
                return WINDOWS ? Optional.of(Path.of("//" + host + path).normalize()) : Optional.empty();
            } else if (DRIVE.matcher(path).lookingAt()) {
                path = path.substring(WINDOWS ? 1 : 0, 2).toUpperCase(Locale.ROOT) + path.substring(2);
            }
            return Optional.of(Path.of(path).normalize());
        } catch (IllegalArgumentException noPath) {
            return Optional.empty();
        }
    }
}
