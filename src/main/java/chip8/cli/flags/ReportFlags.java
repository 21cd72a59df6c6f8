package chip8.cli.flags;

import java.nio.file.Path;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code info} and {@code check} both take: a program, its machine, and the form of the answer. */
public final class ReportFlags {
    @Parameters(paramLabel = "FILE", description = "The program.")
    public Path file;

    @Option(names = "--json", description = "Print one line of JSON.")
    public boolean json;

    @Mixin
    public final MachineFlags machine = new MachineFlags();
}
