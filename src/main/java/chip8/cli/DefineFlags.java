package chip8.cli;

import chip8.io.UnusableException;
import chip8.octo.project.Preprocessor;
import chip8.octo.project.ProjectFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Option;

/** The flag that chooses among the builds of a source. */
final class DefineFlags {
    @Option(names = "--define", paramLabel = "NAME", description = "Set an option for a source's :if. May be repeated.")
    private List<String> names = new ArrayList<>();

    Set<String> names() {
        for (String name : names) {
            if (!name.matches("[^\\s=]+")) {
                throw new UnusableException("--define takes one name and no value, unlike '" + name + "'");
            }
        }
        return Set.copyOf(names);
    }

    Preprocessor preprocessor() {
        return new Preprocessor(ProjectFiles.DISK, names());
    }
}
