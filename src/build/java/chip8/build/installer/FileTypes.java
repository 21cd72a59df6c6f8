package chip8.build.installer;

import chip8.core.Platform;
import java.util.Map;
import java.util.TreeMap;

/** The kinds of file that the installed program opens at a double-click. */
final class FileTypes {
    /** Formats that belong to no one platform. Endings that other programs use too, such as .gif, are left to them. */
    private static final Map<String, String> FOR_ANY_PLATFORM =
            Map.of("c8b", "CHIP-8 program", "8o", "Octo source", "o8", "Octo source");

    private FileTypes() {}

    /** What the desktop calls each kind, by its ending. */
    static Map<String, String> descriptions() {
        Map<String, String> types = new TreeMap<>(FOR_ANY_PLATFORM);
        for (Platform platform : Platform.values()) {
            platform.extensions().forEach(ending -> types.putIfAbsent(ending, platform.title() + " program"));
        }
        return types;
    }
}
