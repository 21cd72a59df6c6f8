package chip8.octo.project;

import chip8.octo.Assembler;
import chip8.octo.Assembly;
import chip8.octo.AssemblyException;
import chip8.octo.Source;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Builds a source that may have {@code :include}, {@code :segment} and {@code :if}.
 *
 * @param defines the options that are set at the start
 */
public record Preprocessor(ProjectFiles files, Set<String> defines) {
    public static final Preprocessor DEFAULT = new Preprocessor(ProjectFiles.DISK, Set.of());

    public Preprocessor {
        defines = Set.copyOf(defines);
    }

    public Preprocessor withoutIncludes() {
        return new Preprocessor(ProjectFiles.NONE, defines);
    }

    /** The program of a main file, whose name is its path; or an {@link AssemblyException}. */
    public Assembly assemble(Source main) {
        if (IntStream.rangeClosed(1, main.lineCount())
                .allMatch(line -> directiveAt(main, line).isEmpty())) {
            return Assembler.assemble(main);
        }
        try {
            // Plain Octo may have a macro named ":if", or a string with ":end" on a line, and keeps its meaning.
            return Assembler.assemble(main);
        } catch (AssemblyException notPlainOcto) {
            return Assembler.assemble(Joiner.join(main, files, defines));
        }
    }

    /** The directive on a line, unless it is one that the assembler needs too. */
    static Optional<Directive> directiveAt(Source file, int line) {
        return Directive.at(file, line).filter(directive -> !directive.name().equals(":const"));
    }
}
