package chip8;

import chip8.check.Check;
import chip8.play.Boot;
import chip8.rom.Setup;
import chip8.rom.decide.SettingSources;
import chip8.rom.format.ProgramFiles;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Checks each of the given programs, and prints the share of its code that ran and the CPU time that the check took. */
public final class CheckBenchmarks {
    private CheckBenchmarks() {}

    public static void main(String[] files) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        double[] shares = new double[files.length];
        double[] millis = new double[files.length];
        for (int index = 0; index < files.length; index++) {
            Setup setup =
                    SettingSources.of(ProgramFiles.load(Path.of(files[index]))).propose();
            long start = threads.getCurrentThreadCpuTime();
            Check check = Check.of(setup, Boot.REPEATABLE, List.of(), null);
            millis[index] = (threads.getCurrentThreadCpuTime() - start) / 1e6;
            shares[index] = 100.0
                    * check.coverage().executed()
                    / Math.max(1, check.coverage().instructions());
            System.out.printf("%s: %.1f%%, %.0f ms, %s%n", files[index], shares[index], millis[index], check.summary());
        }
        print("percent of the code", shares);
        print("ms of CPU", millis);
    }

    private static void print(String what, double[] values) {
        Arrays.sort(values);
        int count = values.length;
        System.out.printf(
                "%s: first quartile %.1f, median %.1f, ninth decile %.1f, most %.1f%n",
                what, values[count / 4], values[count / 2], values[count * 9 / 10], values[count - 1]);
    }
}
