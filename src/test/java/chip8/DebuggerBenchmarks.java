package chip8;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Times the debugger's searches through ten minutes of history. Arguments: jars, which take turns,
 * and ROMs. It uses only the command line, so any release can take part, and each search is the first of its process.
 */
public final class DebuggerBenchmarks {
    private static final int ROUNDS = Integer.getInteger("rounds", 5);
    private static final int TEN_MINUTES = 36_000;
    private static final List<String> SEARCHES = List.of(System.getProperty(
                    "searches",
                    "who mem 0x1FF,who pixel 63 31,who pixel 0 0,who v9,who vE,who i,"
                            + "break 0x1FE;reverse-continue,watch 0x1FF;reverse-continue,"
                            + "back 99999999;break 0x1FE;frame " + TEN_MINUTES)
            .split(","));

    private record Run(Duration wall, Duration processor, String answer) {}

    private DebuggerBenchmarks() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        List<String> jars =
                Stream.of(arguments).filter(name -> name.endsWith(".jar")).toList();
        System.out.println("Medians in ms, with the processor's time in brackets, for " + String.join(", ", jars));
        for (String rom :
                Stream.of(arguments).filter(name -> !jars.contains(name)).toList()) {
            System.out.println(Path.of(rom).getFileName());
            for (String script : SEARCHES) {
                compare(jars, rom, script);
            }
        }
    }

    private static void compare(List<String> jars, String rom, String script) throws IOException, InterruptedException {
        Map<String, List<Run>> runs = new LinkedHashMap<>();
        for (int round = 0; round < ROUNDS; round++) {
            for (String jar : jars) {
                runs.computeIfAbsent(jar, first -> new ArrayList<>()).add(search(jar, rom, script));
            }
        }
        System.out.printf("  %-40s", script);
        runs.values()
                .forEach(ofJar ->
                        System.out.printf(" %5d (%4d)", median(ofJar, Run::wall), median(ofJar, Run::processor)));
        Stream<String> answers =
                runs.values().stream().flatMap(List::stream).map(Run::answer).distinct();
        System.out.println("  " + answers.collect(Collectors.joining("  BUT ALSO  ")));
    }

    private static long median(List<Run> runs, Function<Run, Duration> time) {
        return runs.stream().map(time).sorted().toList().get(runs.size() / 2).toMillis();
    }

    /** Times the last command of a script. */
    private static Run search(String jar, String rom, String script) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java,
                        "-jar",
                        jar,
                        "debug",
                        rom,
                        "--headless",
                        "--no-database",
                        "--ipf=1000",
                        "--press=" + presses())
                .redirectErrorStream(true)
                .start();
        List<String> commands = List.of(("frame " + TEN_MINUTES + ";" + script).split(";"));
        try (PrintWriter in = new PrintWriter(process.outputWriter(UTF_8), true);
                BufferedReader out = process.inputReader(UTF_8)) {
            for (String command : commands.subList(0, commands.size() - 1)) {
                ask(in, out, command);
            }
            Duration used = processorTime(process);
            long start = System.nanoTime();
            String answer = ask(in, out, commands.get(commands.size() - 1));
            return new Run(
                    Duration.ofNanos(System.nanoTime() - start),
                    processorTime(process).minus(used),
                    answer);
        } finally {
            process.destroy();
            process.waitFor();
        }
    }

    /** Each key in turn, for ten frames in twenty. */
    private static String presses() {
        return IntStream.range(0, TEN_MINUTES / 20)
                .mapToObj(turn -> "%X@%d+10".formatted(turn % 16, 20 * turn + 10))
                .collect(Collectors.joining(","));
    }

    /** The command's first line of output. A second command, whose answer is known, shows where that output ends. */
    private static String ask(PrintWriter in, BufferedReader out, String command) {
        in.println(command + "\nprint 12345");
        return out.lines().takeWhile(line -> !line.startsWith("12345 = ")).toList().stream()
                .findFirst()
                .orElse("");
    }

    private static Duration processorTime(Process process) {
        return process.info().totalCpuDuration().orElse(Duration.ZERO);
    }
}
