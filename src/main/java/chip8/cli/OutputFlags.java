package chip8.cli;

import chip8.io.SafeFiles;
import chip8.io.UnusableException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that ask for a record of a run. */
final class OutputFlags {
    @Option(
            names = "--dump",
            paramLabel = "FILE",
            description = "Write the last state as a line of JSON; - is standard output.")
    @Nullable
    Path dump;

    @Option(
            names = "--dump-every",
            paramLabel = "N",
            converter = Converters.Count.class,
            description = "Also dump after every Nth frame.")
    @Nullable
    Integer dumpEvery;

    @Option(names = "--screenshot", paramLabel = "FILE.png", description = "Write the last screen.")
    @Nullable
    Path screenshot;

    @Option(names = "--wav", paramLabel = "FILE.wav", description = "Write the sound.")
    @Nullable
    Path wav;

    @Option(names = "--trace", paramLabel = "FILE", description = "Write a line for each instruction (headless only).")
    @Nullable
    Path trace;

    static boolean isStandardOutput(@Nullable Path file) {
        return file != null && file.toString().equals("-");
    }

    /** Refuses, before anything is written, outputs that would overwrite the program or each other. */
    void validate(@Nullable Path input) {
        if (dumpEvery != null && dump == null) {
            throw new UnusableException("--dump-every needs --dump FILE; use --dump - for standard output");
        }
        if (isStandardOutput(screenshot)
                || isStandardOutput(wav)
                || (isStandardOutput(dump) && isStandardOutput(trace))) {
            throw new UnusableException(
                    "standard output can take either --dump or --trace, and nothing else; name a file");
        }
        List<Path> taken = new ArrayList<>(Stream.ofNullable(input).toList());
        for (Path output : Arrays.asList(dump, screenshot, wav, trace)) {
            if (output != null && !isStandardOutput(output)) {
                taken.forEach(kept -> SafeFiles.requireDistinct(kept, output));
                taken.add(output);
                Path folder = output.toAbsolutePath().getParent();
                if (Files.isDirectory(output) || folder == null || !Files.isDirectory(folder)) {
                    throw new UnusableException("cannot write " + output + ": name a file in a folder that exists");
                }
            }
        }
    }
}
