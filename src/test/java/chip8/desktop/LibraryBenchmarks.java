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
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/**
 * Prints the figures of a library of 5,000 ROMs, read from the jar's window on Linux with Xvfb and Mesa. Arguments: the ROMs to
 * make the library from, in place of ours.
 */
public final class LibraryBenchmarks extends Stage {
    private static final int ROMS = 5000;
    private static final long MILLISECOND = 1_000_000;
    private static final long PATIENCE = 30_000 * MILLISECOND;

    private static final int SCROLL_MILLIS = 5000;

    /** Between notches of the wheel: 10 rows a second, for which thumbnails are made, and 50, which fly past. */
    private static final int STEADY_MILLIS = 50;

    private static final int FAST_MILLIS = 10;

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
            settings.set(Setting.WELCOME, false);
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
        scroll("steadily, at once", STEADY_MILLIS);
        int scrollbar = LibraryScreen.SHELVES_RIGHT - 6;
        System.out.printf(
                "  thumbnails after a jump to the middle: %d ms; to the end: %d ms%n",
                thumbnailsAfter("mousemove", scrollbar, HEIGHT / 2 + 60, "click", 1),
                thumbnailsAfter("mousemove", scrollbar, LibraryScreen.BOTTOM - 40, "click", 1));
        System.out.println("  thumbnails after each key of a search, ms: "
                + Stream.of("3", "7", "BackSpace", "1", "Escape")
                        .map(key -> thumbnailsAfter("key", key))
                        .toList());
        scroll("fast", FAST_MILLIS);
        scroll("steadily", STEADY_MILLIS);
        awaitRest();
        System.out.println("  at rest: " + memory());
        app.destroy();
        app.waitFor();
        waitUntil(() -> !screen.showsLibrary());
    }

    private void start() throws IOException {
        xdotool("mousemove", 0, 0);
        ProcessBuilder builder = command();
        builder.environment()
                .putAll(Map.of(
                        "GALLIUM_HUD",
                        "frametime",
                        "GALLIUM_HUD_PERIOD",
                        "0",
                        "GALLIUM_HUD_VISIBLE",
                        "false",
                        "GALLIUM_HUD_DUMP_DIR",
                        Files.createDirectories(folder.resolve("frames")).toString()));
        long start = System.nanoTime();
        app = builder.start();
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
        // The frame may have been seen half copied.
        LockSupport.parkNanos(4 * MILLISECOND);
        return (waitUntil(() -> !screen.lacksThumbnail()) - start) / MILLISECOND;
    }

    private void scroll(String how, int millisANotch) throws IOException {
        xdotool("mousemove", LibraryScreen.SHELVES_LEFT + 6, HEIGHT / 2, "click", 5, "sleep", 0.03);
        int earlier = frameMillis().size();
        Duration used = processorTime();
        xdotool("click", "--repeat", SCROLL_MILLIS / millisANotch, "--delay", millisANotch, 5);
        long stopped = System.nanoTime();
        Duration cost = processorTime().minus(used);
        DoubleSummaryStatistics frames = frameMillis().stream()
                .skip(earlier)
                .mapToDouble(Double::parseDouble)
                .summaryStatistics();
        System.out.printf(
                "  scrolling %s: %.1f frames a second, the longest %.0f ms, %.1f ms of processor each; thumbnails %d ms later%n",
                how,
                1000 / frames.getAverage(),
                frames.getMax(),
                (double) cost.toMillis() / frames.getCount(),
                (waitUntil(() -> !screen.lacksThumbnail()) - stopped) / MILLISECOND);
    }

    /** The time between each frame and the one before, as Mesa has written it down so far. */
    private List<String> frameMillis() throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("frames"))) {
            return Files.readAllLines(
                    files.findFirst().orElseThrow(() -> new IOException("the window is not drawn by Mesa")));
        }
    }

    /** The scan has waited for the scrolling, and the heap is trimmed after the scan. */
    private void awaitRest() throws InterruptedException {
        Duration before;
        do {
            before = processorTime();
            Thread.sleep(2000);
        } while (processorTime().minus(before).toMillis() > 100);
    }

    private Duration processorTime() {
        return app.info().totalCpuDuration().orElseThrow();
    }

    private String memory() throws IOException {
        return Files.readAllLines(Path.of("/proc/" + app.pid() + "/status")).stream()
                .filter(line -> line.matches("Vm(RSS|HWM).*"))
                .toList()
                .toString();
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
