package chip8.desktop.input;

import chip8.io.SafeFiles;
import chip8.io.TextFiles;
import chip8.io.UnusableException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** The user's {@code gamecontrollerdb.txt}: which button of a joystick is which, in SDL's format. */
record MappingsFile(Path folder) {
    static final int MAX_BYTES = 2 << 20;

    private static final String NAME = "gamecontrollerdb.txt";

    /** A GUID, a name, and then the buttons. */
    private static final Pattern MAPPING = Pattern.compile("\\p{XDigit}{32},[^,]*+,.++");

    Path path() {
        return folder.resolve(NAME);
    }

    /** Its mappings in the strict form that GLFW reads, or none if there is no file. */
    List<String> read() {
        Path file = path();
        if (!Files.isRegularFile(file)) {
            return List.of();
        }
        List<String> lines = TextFiles.decode(SafeFiles.read(file, MAX_BYTES))
                .lines()
                .map(MappingsFile::tidy)
                .toList();
        List<String> mappings =
                lines.stream().filter(MAPPING.asMatchPredicate()).toList();
        if (mappings.isEmpty() && !lines.stream().allMatch(line -> line.isEmpty() || line.startsWith("#"))) {
            throw new UnusableException(
                    file
                            + " has no gamepad mapping; each is a line of plain text that begins with 32 hex digits and a comma");
        }
        return mappings;
    }

    /** Takes away the quotes and spaces that come with a line from a web page, a script or a spreadsheet. */
    private static String tidy(String line) {
        return line.replace("\"", "")
                .replaceAll("[\\h\\p{Cntrl}\\uFEFF]++", " ")
                .replaceAll(" ?, ?", ",")
                .strip();
    }
}
