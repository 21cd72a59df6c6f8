package chip8.testing;

import chip8.debug.InstructionCounts;
import chip8.io.Printable;
import chip8.io.SafeFiles;
import chip8.octo.Assembly;
import chip8.octo.Source;
import chip8.octo.Statement;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** How often each line with code has run, by file. */
public final class LineCoverage {
    private final Map<String, Map<Integer, Long>> files = new TreeMap<>();

    /** The counts of a file that is included twice are added up. */
    public LineCoverage(Assembly assembly, InstructionCounts counts) {
        assembly.instructionsByLine().forEach((line, addresses) -> {
            Source.Origin origin = assembly.source().origin(line);
            String file =
                    SafeFiles.path(origin.file()).toAbsolutePath().normalize().toString();
            files.computeIfAbsent(file, unused -> new TreeMap<>())
                    .merge(origin.line(), timesRun(assembly, line, addresses, counts), Long::sum);
        });
    }

    /** A line runs as often as its busiest instruction. A line in a macro does so for each use of the macro. */
    private static long timesRun(Assembly assembly, int line, List<Integer> addresses, InstructionCounts counts) {
        Map<Optional<Statement>, Long> byUse = new HashMap<>();
        addresses.forEach(address -> byUse.merge(macroUse(assembly, line, address), counts.at(address), Math::max));
        return byUse.values().stream().mapToLong(Long::longValue).sum();
    }

    /** The use of the macro in whose body the line gave rise to this instruction, if the line is in a macro. */
    private static Optional<Statement> macroUse(Assembly assembly, int line, int address) {
        return Stream.iterate(assembly.statementAt(address), Objects::nonNull, Statement::macroUse)
                .filter(statement -> assembly.source().lineAt(statement.start()) == line)
                .findFirst()
                .map(Statement::macroUse);
    }

    /** As {@code 31 of 40 lines ran}. */
    public String summary() {
        List<Long> all = files.values().stream()
                .flatMap(lines -> lines.values().stream())
                .toList();
        return hit(all) + " of " + all.size() + " lines ran";
    }

    /** A tracefile, as geninfo(1) describes it. */
    public String lcov() {
        StringBuilder text = new StringBuilder();
        files.forEach((file, lines) -> {
            text.append("TN:\nSF:" + Printable.line(file) + "\n");
            lines.forEach((line, count) -> text.append("DA:" + line + "," + count + "\n"));
            text.append("LF:" + lines.size() + "\nLH:" + hit(lines.values()) + "\nend_of_record\n");
        });
        return text.toString();
    }

    private static long hit(Collection<Long> counts) {
        return counts.stream().filter(count -> count > 0).count();
    }
}
