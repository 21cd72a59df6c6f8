package chip8.octo.project;

import chip8.io.UnusableException;
import chip8.octo.Assembler;
import chip8.octo.Assembly;
import chip8.octo.AssemblyException;
import chip8.octo.Attempt;
import chip8.octo.Source;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Builds a source that may have {@code :include}, {@code :segment} and {@code :if}.
 *
 * @param defines the options that are set at the start
 */
public record Preprocessor(ProjectFiles files, Set<String> defines) {
    public static final Preprocessor DEFAULT = new Preprocessor(ProjectFiles.DISK, Set.of());

    private static final int MAX_DIRECTIVE_ERRORS = 100;

    public Preprocessor {
        defines = Set.copyOf(defines);
    }

    public Preprocessor withoutIncludes() {
        return new Preprocessor(ProjectFiles.NONE, defines);
    }

    /** The program of a main file, whose name is its path; or an {@link AssemblyException}. */
    public Assembly assemble(Source main) {
        try {
            // Plain Octo may have a macro named ":if", or a string with ":end" on a line, and keeps its meaning.
            return Assembler.assemble(main);
        } catch (AssemblyException notPlainOcto) {
            if (directives(main).findAny().isEmpty()) {
                throw notPlainOcto;
            }
            return Assembler.assemble(Joiner.join(main, files, defines, mistake -> {
                throw mistake;
            }));
        }
    }

    /** As much of the program as can be assembled. Wrong directives are left out, and the first hundred reported. */
    public Attempt attempt(Source main, Consumer<AssemblyException> report) {
        Attempt plain = Assembler.attempt(main);
        if (plain.errors().isEmpty() || directives(main).findAny().isEmpty()) {
            return plain;
        }
        AtomicInteger count = new AtomicInteger();
        return Assembler.attempt(Joiner.join(main, files, defines, mistake -> {
            if (count.incrementAndGet() <= MAX_DIRECTIVE_ERRORS) {
                report.accept(mistake);
            }
        }));
    }

    /** The files that one file names in an {@code :include}, whatever its conditions say. */
    public static List<Path> includesOf(Source file) {
        return directives(file)
                .filter(directive -> directive.name().equals(":include"))
                .flatMap(directive -> {
                    try {
                        return Stream.of(directive.includedFile());
                    } catch (AssemblyException | UnusableException namesNoFile) {
                        return Stream.<Path>empty();
                    }
                })
                .distinct()
                .limit(Joiner.MAX_INCLUDES)
                .toList();
    }

    private static Stream<Directive> directives(Source file) {
        return IntStream.rangeClosed(1, file.lineCount()).boxed().flatMap(line -> directiveAt(file, line).stream());
    }

    /** The directive on a line, unless it is one that the assembler needs too. */
    static Optional<Directive> directiveAt(Source file, int line) {
        return Directive.at(file, line).filter(directive -> !directive.name().equals(":const"));
    }
}
