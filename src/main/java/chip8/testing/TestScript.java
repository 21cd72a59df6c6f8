package chip8.testing;

import chip8.io.FileNames;
import chip8.io.SafeFiles;
import chip8.io.TextFiles;
import chip8.io.UnusableException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A file of the debugger's commands, one a line. */
public record TestScript(Path file) {
    private static final int MAX_BYTES = 1 << 20;

    /** The named files, and the scripts in the named folders; or, if none is named, the game's own. */
    public static List<TestScript> find(Path game, List<Path> named) {
        Stream<Path> files =
                named.isEmpty() ? beside(game).stream() : named.stream().flatMap(TestScript::expand);
        return files.map(TestScript::new).toList();
    }

    /** Games that share a folder keep their scripts apart in {@code tests/NAME}. */
    private static List<Path> beside(Path game) {
        Path shared = game.resolveSibling("tests");
        Path own = shared.resolve(FileNames.withoutExtension(String.valueOf(game.getFileName())));
        List<Path> found = Stream.of(shared, own)
                .filter(Files::isDirectory)
                .flatMap(folder -> in(folder).stream())
                .distinct()
                .toList();
        if (found.isEmpty()) {
            throw new UnusableException(
                    "there is no .test file in " + shared + " or " + own + "; write one there, or name a script");
        }
        return found;
    }

    private static Stream<Path> expand(Path named) {
        if (!Files.exists(named)) {
            throw new UnusableException("cannot read " + named + ": there is no such file");
        }
        List<Path> files = Files.isDirectory(named) ? in(named) : List.of(named);
        if (files.isEmpty()) {
            throw new UnusableException("there is no .test file in " + named);
        }
        return files.stream();
    }

    /** Hidden files are those of editors and of macOS. */
    private static List<Path> in(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> {
                        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
                        return name.endsWith(".test") && !name.startsWith(".") && !Files.isDirectory(file);
                    })
                    .sorted()
                    .toList();
        } catch (IOException problem) {
            throw new UnusableException("read", folder, problem);
        } catch (UncheckedIOException problem) {
            throw new UnusableException("cannot read " + folder + ": " + problem.getMessage());
        }
    }

    /** DOS ends a text with Ctrl+Z. An empty file would pass without testing anything. */
    List<String> lines() {
        String text = TextFiles.decode(SafeFiles.read(file, MAX_BYTES)).replaceFirst("\\x1A\\z", "");
        if (text.isBlank()) {
            throw new UnusableException("the script is empty");
        }
        return text.lines().toList();
    }

    Path folder() {
        return file.resolveSibling("");
    }
}
