package chip8.cli.flags;

import chip8.io.UnusableException;
import chip8.octo.project.Preprocessor;
import chip8.octo.project.ProjectFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Option;

/** The flag that chooses among the builds of a source. */
public final class DefineFlags {
    @Option(names = "--define", paramLabel = "NAME", description = "Set an option for a source's :if. May be repeated.")
    private List<String> names = new ArrayList<>();

    public Set<String> names() {
        for (String name : names) {
            if (!name.matches("[^\\s=]+")) {
                throw new UnusableException("--define takes one name and no value, unlike '" + name + "'");
            }
        }
        return Set.copyOf(names);
    }

    public Preprocessor preprocessor() {
        return new Preprocessor(ProjectFiles.DISK, names());
    }
}
