package chip8.editor.dap.inspect;

import chip8.debug.Vocabulary;
import chip8.io.FileNames;
import chip8.octo.Assembly;
import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.lsp4j.debug.Source;

/** Finds the file and the line that an address was assembled from. */
final class Origins {
    record Line(Source file, int number) {}

    private final Vocabulary vocabulary;
    private final Path folder;

    Origins(Vocabulary vocabulary, Path programFile) {
        this.vocabulary = vocabulary;
        folder = programFile.toAbsolutePath().normalize().resolveSibling("");
    }

    /** Nothing if there is no text for an editor to open, as for a ROM, a cartridge or a member of an archive. */
    Optional<Line> of(int address) {
        Assembly assembly = vocabulary.assembly();
        if (assembly == null || vocabulary.line(address) == 0) {
            return Optional.empty();
        }
        var origin = assembly.source().origin(vocabulary.line(address));
        if (FileNames.extensionOf(origin.file()).equals("gif") || !new File(origin.file()).isFile()) {
            return Optional.empty();
        }
        Path path = Path.of(origin.file()).toAbsolutePath().normalize();
        Source file = new Source();
        file.setName((path.startsWith(folder) ? folder.relativize(path) : path).toString());
        file.setPath(path.toString());
        return Optional.of(new Line(file, origin.line()));
    }
}
