package chip8.desktop;

import chip8.io.FileNames;
import chip8.store.Home;
import chip8.store.Setting;
import chip8.store.Settings;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Prints the figures of a library of 5,000 ROMs, read from the jar's window on Linux with Xvfb. Arguments: the ROMs to
 * make the library from, in place of ours.
 */
public final class LibraryBenchmarks extends Stage {
    private static final int ROMS = 5000;
    private static final long MILLISECOND = 1_000_000;
    private static final long PATIENCE = 30_000 * MILLISECOND;

    /** More notches of the wheel than frames, so that every frame shows a change. */
    private static final int MILLIS_A_NOTCH = 10;

    private static final int NOTCHES = 500;

    /** Changes that are closer together are one frame that was seen half copied. */
    private static final long SHORTEST_FRAME = 4 * MILLISECOND;

    private LibraryScreen screen;

    public static void main(String[] roms) throws Exception {
        List<String> samples = roms.length > 0
                ? List.of(roms)
                : Stream.of("bricks.ch8", "grotto.sc8", "keypad.ch8", "rally.ch8", "viper.xo8")
                        .map(name -> "roms/" + name)
                        .toList();
        LibraryBenchmarks stage = new LibraryBenchmarks();
        stage.folder = Files.createTempDirectory("chip8");
        stage.startDisplay();
        try {
            stage.screen = new LibraryScreen(stage.folder.resolve("Xvfb_screen0"));
            Settings settings = new Home(stage.folder.resolve("home")).settings();
            settings.set(Setting.FOLDERS, List.of(stage.generate(samples).toString()));
            settings.write();
            stage.measure("first opening");
            stage.measure("second start");
        } finally {
            stage.stopEverything();
            try (Stream<Path> files = Files.walk(stage.folder)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }

    /** Each file ends in its own number, or copies would share a card. The names mix the samples on every screen. */
    private Path generate(List<String> samples) throws IOException {
        Path library = Files.createDirectory(folder.resolve("library"));
        Random random = new Random(1);
        for (int number = 0; number < ROMS; number++) {
            Path sample = Path.of(samples.get(random.nextInt(samples.size())));
            byte[] rom = Files.readAllBytes(sample);
            Files.write(
                    library.resolve("Game %04d.%s".formatted(number, FileNames.extensionOf(sample.toString()))),
                    ByteBuffer.allocate(rom.length + 2)
                            .put(rom)
                            .putShort((short) number)
                            .array());
        }
        return library;
    }

    private void measure(String occasion) throws Exception {
        System.out.println(occasion);
        start();
        scroll("at once");
        int scrollbar = LibraryScreen.RIGHT - 8;
        System.out.printf(
                "  thumbnails after a jump to the middle: %d ms; to the end: %d ms%n",
                thumbnailsAfter("mousemove", scrollbar, HEIGHT / 2 + 60, "click", 1),
                thumbnailsAfter("mousemove", scrollbar, LibraryScreen.BOTTOM - 42, "click", 1));
        System.out.println("  thumbnails after each key of a search, ms: "
                + Stream.of("3", "7", "BackSpace", "1", "Escape")
                        .map(key -> thumbnailsAfter("key", key))
                        .toList());
        Thread.sleep(4000);
        scroll("after a rest");
        System.out.println("  "
                + Files.readAllLines(Path.of("/proc/" + app.pid() + "/status")).stream()
                        .filter(line -> line.matches("Vm(RSS|HWM).*"))
                        .toList());
        app.destroy();
        app.waitFor();
        waitUntil(() -> !screen.showsLibrary());
    }

    private void start() throws IOException {
        xdotool("mousemove", 0, 0);
        long start = System.nanoTime();
        app = command().start();
        long shown = waitUntil(screen::showsLibrary);
        long listed = waitUntil(screen::showsFolder);
        long complete = waitUntil(() -> !screen.lacksThumbnail());
        System.out.printf(
                "  the library appears after %d ms; from then, the folder's cards: %d ms; all thumbnails in view: %d ms%n",
                (shown - start) / MILLISECOND, (listed - shown) / MILLISECOND, (complete - shown) / MILLISECOND);
    }

    private long thumbnailsAfter(Object... input) {
        int before = screen.fingerprint();
        long start = System.nanoTime();
        xdotool(input);
        waitUntil(() -> screen.fingerprint() != before);
        LockSupport.parkNanos(SHORTEST_FRAME);
        return (waitUntil(() -> !screen.lacksThumbnail()) - start) / MILLISECOND;
    }

    private void scroll(String when) {
        xdotool("mousemove", LibraryScreen.LEFT + 10, HEIGHT / 2);
        Duration used = app.info().totalCpuDuration().orElseThrow();
        CompletableFuture<String> wheel = CompletableFuture.supplyAsync(
                () -> xdotool("click", "--repeat", NOTCHES, "--delay", MILLIS_A_NOTCH, 5));
        List<Long> frames = new ArrayList<>();
        for (int last = screen.fingerprint(); !wheel.isDone(); LockSupport.parkNanos(2 * MILLISECOND)) {
            int now = screen.fingerprint();
            if (now != last
                    && (frames.isEmpty() || System.nanoTime() - frames.get(frames.size() - 1) > SHORTEST_FRAME)) {
                frames.add(System.nanoTime());
            }
            last = now;
        }
        long stopped = System.nanoTime();
        Duration cost = app.info().totalCpuDuration().orElseThrow().minus(used);
        int intervals = frames.size() - 1;
        long longest = IntStream.range(0, intervals)
                .mapToLong(frame -> frames.get(frame + 1) - frames.get(frame))
                .max()
                .orElseThrow();
        System.out.printf(
                "  scrolling %s: %.1f frames a second, the longest %d ms, %.1f ms of processor each; thumbnails %d ms later%n",
                when,
                intervals * 1e9 / (frames.get(intervals) - frames.get(0)),
                longest / MILLISECOND,
                (double) cost.toMillis() / intervals,
                (waitUntil(() -> !screen.lacksThumbnail()) - stopped) / MILLISECOND);
    }

    /** Looks more often than {@link #await}, and returns the time. */
    private long waitUntil(BooleanSupplier condition) {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - start > PATIENCE) {
                throw new IllegalStateException("the window did not get there; its output: " + output());
            }
            LockSupport.parkNanos(5 * MILLISECOND);
        }
        return System.nanoTime();
    }
}
