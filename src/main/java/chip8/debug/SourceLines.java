package chip8.debug;

import chip8.octo.Source;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Translates between the lines of a joined source and the files and numbers that its author knows. */
record SourceLines(Source source) {
    private static final int NEIGHBOURS = 4;

    /** As {@code line 12}; or, in a project of several files, as {@code lib/ship.8o:12}. */
    String describe(int line) {
        return (source.files().size() == 1 ? "line " : "") + number(line);
    }

    /** As {@code 12}; or, in a project of several files, as {@code lib/ship.8o:12}. */
    String number(int line) {
        Source.Origin origin = source.origin(line);
        return (source.files().size() == 1 ? "" : shortName(origin.file()) + ":") + origin.line();
    }

    /** The joined line for a line of a file, which the end of its path names. No name means the main file. */
    int find(String name, int line) {
        String file = name.isEmpty() ? source.files().get(0) : file(name);
        int joined = source.lineOf(file, line);
        if (joined == 0) {
            throw new IllegalArgumentException(shortName(file) + " has no line " + line + " in this build");
        }
        return joined;
    }

    private String file(String name) {
        List<String> found;
        try {
            found = filesNamed(name);
        } catch (InvalidPathException noFileHasSuchAName) {
            found = List.of();
        }
        if (found.size() == 1) {
            return found.get(0);
        }
        throw new IllegalArgumentException(
                found.isEmpty()
                        ? "'" + name + "' is no file of this program, which has " + shortNames(source.files())
                        : "'" + name + "' may be any of " + shortNames(found));
    }

    private List<String> filesNamed(String name) {
        Path wanted = Path.of(name.replace('\\', '/')).normalize();
        List<String> found = source.files().stream()
                .filter(file -> Path.of(shortName(file)).equals(wanted))
                .toList();
        if (found.isEmpty()) {
            found = source.files().stream()
                    .filter(file ->
                            absolute(file).endsWith(wanted) || absolute(file).equals(absolute(name)))
                    .toList();
        }
        return found;
    }

    private String shortNames(List<String> files) {
        return files.stream().map(this::shortName).collect(Collectors.joining(", "));
    }

    /** The path from the main file's folder. */
    private String shortName(String file) {
        Path folder = absolute(source.files().get(0)).getParent();
        Path path = absolute(file);
        return folder != null && Objects.equals(folder.getRoot(), path.getRoot())
                ? folder.relativize(path).toString()
                : file;
    }

    private static Path absolute(String file) {
        return Path.of(file).toAbsolutePath().normalize();
    }

    /** Where a line has gone after an edit: the one of its file that is most like it, along with its neighbours, and else the nearest. */
    int follow(int line, SourceLines after) {
        Source.Origin origin = source.origin(line);
        String file = origin.file().equals(source.files().get(0))
                ? after.source.files().get(0)
                : origin.file();
        ToIntFunction<Integer> likeness = candidate -> IntStream.rangeClosed(-NEIGHBOURS, NEIGHBOURS)
                .filter(offset -> text(line + offset).equals(after.text(candidate + offset)))
                .map(offset -> offset == 0 ? NEIGHBOURS + 1 : 1)
                .sum();
        ToIntFunction<Integer> nearness =
                candidate -> -Math.abs(after.source.origin(candidate).line() - origin.line());
        return IntStream.rangeClosed(1, after.source.lineCount())
                .filter(candidate -> after.source.origin(candidate).file().equals(file))
                .boxed()
                .max(Comparator.comparingInt(likeness).thenComparingInt(nearness))
                .orElseThrow(() -> new IllegalArgumentException(shortName(file) + " is no longer in the program"));
    }

    private String text(int line) {
        return line < 1 || line > source.lineCount() ? "" : source.line(line).strip();
    }
}
