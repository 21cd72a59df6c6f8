package chip8.desktop;

import chip8.media.Palette;
import chip8.session.game.Launch;
import chip8.session.game.LoadFlags;
import chip8.store.Home;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;

/** Prints the window's figures, on Linux with Xvfb. Arguments: a launcher to measure in place of the jar. */
public final class WindowBenchmarks extends Stage {
    /** Draws a pixel that moves in every frame. */
    private static final String MOVER = "A214 D011 6201 F215 F207 3200 1208 D011 7001 1202 80";

    public static void main(String[] launcher) throws Exception {
        if (List.of(launcher).contains("intervals")) {
            intervals(Path.of(launcher[1]));
            return;
        }
        WindowBenchmarks stage = new WindowBenchmarks();
        stage.folder = Files.createTempDirectory("chip8");
        stage.startDisplay();
        try {
            stage.measure(List.of(launcher));
        } finally {
            stage.stopEverything();
        }
    }

    private void measure(List<String> launcher) throws Exception {
        ProcessBuilder builder = command(rom(MOVER));
        if (!launcher.isEmpty()) {
            builder.command(launcher.get(0), rom(MOVER).toString());
        }
        List<Long> starts = new ArrayList<>();
        for (int run = 0; run < 7; run++) {
            if (app != null) {
                app.destroyForcibly().waitFor();
            }
            await("an empty display", () -> middle() == 0);
            long start = System.nanoTime();
            app = builder.start();
            while (middle() != Palette.DEFAULT.rgb(0)) {
                Thread.sleep(5);
            }
            starts.add((System.nanoTime() - start) / 1_000_000);
        }
        System.out.println("first frame, ms: " + starts.stream().sorted().toList());
        for (int seconds : List.of(10, 90)) {
            Thread.sleep(1000L * seconds);
            System.out.println(seconds + " s later: "
                    + Files.readAllLines(Path.of("/proc/" + app.pid() + "/status")).stream()
                            .filter(line -> line.matches("Vm(RSS|HWM).*"))
                            .toList());
        }
        xdotool("key", "p", "sleep", 4);
        Duration used = app.info().totalCpuDuration().orElseThrow();
        Thread.sleep(10_000);
        System.out.println("paused, % of a core: "
                + app.info().totalCpuDuration().orElseThrow().minus(used).toMillis() / 100.0);
        app.destroyForcibly().waitFor();
        builder.command(
                command().command().get(0),
                "-cp",
                System.getProperty("java.class.path"),
                WindowBenchmarks.class.getName(),
                "intervals",
                rom(MOVER).toString());
        builder.start().waitFor();
        System.out.print(output());
    }

    private int middle() {
        try (RandomAccessFile file =
                new RandomAccessFile(folder.resolve("Xvfb_screen0").toFile(), "r")) {
            file.seek(file.length() - 4L * WIDTH * HEIGHT / 2 + 4 * WIDTH / 2);
            return Integer.reverseBytes(file.readInt()) & 0xFFFFFF;
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    private static void intervals(Path rom) {
        List<Long> times = new CopyOnWriteArrayList<>();
        List<Integer> keys = new CopyOnWriteArrayList<>();
        Thread typist = new Thread(() -> pressKeys(keys));
        Launch plain = Launch.plain(rom);
        Launch.Script script = new Launch.Script(List.of(), 4500, (platform, state) -> {
            times.add(System.nanoTime());
            keys.add(state.keys());
            if (times.size() == 3601) {
                typist.start();
            }
        });
        WindowLauncher.run(
                new Launch(rom, plain.flags(), plain.boot(), null, plain.look(), script, false, LoadFlags.NONE),
                new Home(rom.resolveSibling("home")),
                System.out::println);
        long steady = IntStream.rangeClosed(1, 3600)
                .filter(frame -> Math.abs(times.get(frame) - times.get(frame - 1) - 1e9 / 60) <= 2e6)
                .count();
        System.out.printf(
                "600 frames from the first picture: %.3f s; of 3600 intervals, within 2 ms: %.2f%%%n",
                (times.get(601) - times.get(1)) / 1e9, steady / 36.0);
    }

    /** A press is late if a frame that began after the X server had it does not have it. */
    private static void pressKeys(List<Integer> keys) {
        WindowBenchmarks stage = new WindowBenchmarks();
        stage.display = System.getenv("DISPLAY");
        int late = 0;
        for (int press = 0; press < 50; press++) {
            stage.xdotool("keydown", "--delay", 0, "q");
            int next = keys.size();
            stage.xdotool("sleep", 0.06, "keyup", "q", "sleep", 0.06);
            late += keys.get(next) == 0 ? 1 : 0;
        }
        System.out.println("of 50 key presses, late: " + late);
    }
}
