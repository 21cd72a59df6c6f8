package chip8.desktop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import chip8.Programs;
import chip8.media.Picture;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector2i;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** An Xvfb of the test's own, on which the built jar runs and is driven with real key and mouse events. */
abstract class Stage {
    static final int WIDTH = 1280;
    static final int HEIGHT = 720;
    private static final Duration PATIENCE = Duration.ofSeconds(40);

    @TempDir
    Path folder;

    private Process server;
    String display;
    Process app;

    @BeforeEach
    void startDisplay() throws IOException {
        require("Xvfb");
        require("xdotool");
        server = new ProcessBuilder(
                        "Xvfb",
                        "-displayfd",
                        "1",
                        "-nolisten",
                        "tcp",
                        "-noreset",
                        "-screen",
                        "0",
                        WIDTH + "x" + HEIGHT + "x24",
                        "-fbdir",
                        folder.toString())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        display = ":" + server.inputReader().readLine();
    }

    static void require(String tool) {
        if (Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .noneMatch(dir -> new File(dir, tool).canExecute())) {
            assertThat(Boolean.getBoolean("chip8.requireWindow"))
                    .as(tool + " is required")
                    .isFalse();
            System.err.println("Skipping a window test: install " + tool + " to run it.");
            Assumptions.abort(tool + " is not installed");
        }
    }

    void loseDisplay() throws InterruptedException {
        server.destroy();
        server.waitFor();
    }

    @AfterEach
    void stopEverything() throws InterruptedException {
        if (app != null) {
            app.destroyForcibly().waitFor();
        }
        if (server != null) {
            server.destroy();
            server.waitFor();
        }
    }

    Path rom(String hex) throws IOException {
        return Files.write(folder.resolve("game.ch8"), Programs.hex(hex));
    }

    ProcessBuilder command(Object... args) throws IOException {
        List<String> words = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-jar", "target/chip8.jar"));
        Stream.of(args).forEach(arg -> words.add(arg.toString()));
        Path soundSetup = Files.writeString(
                folder.resolve("alsoft.conf"),
                "[general]\ndrivers=wave\nchannels=mono\nsample-type=int16\nfrequency=48000\ndither=false\n[wave]\nfile="
                        + folder.resolve("sound.wav") + "\n");
        ProcessBuilder builder = new ProcessBuilder(words)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("output.txt").toFile());
        builder.environment().remove("WAYLAND_DISPLAY");
        builder.environment()
                .putAll(Map.of(
                        "DISPLAY",
                        display,
                        "CHIP8_HOME",
                        folder.resolve("home").toString(),
                        "ALSOFT_CONF",
                        soundSetup.toString()));
        return builder;
    }

    void launch(Object... args) throws IOException {
        app = command(args).start();
        await("a window", () -> !title().isEmpty());
        xdotool("mousemove", WIDTH / 2, HEIGHT / 2);
    }

    int exitStatus() throws InterruptedException {
        assertThat(app.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
                .as("the program ends")
                .isTrue();
        return app.exitValue();
    }

    String output() {
        try {
            return Files.readString(folder.resolve("output.txt"));
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    /** Counting the tone's cycles measures the sound itself, however the machine running the test stutters. */
    double toneSeconds() {
        try {
            return Programs.toneSeconds(Files.readAllBytes(folder.resolve("sound.wav")));
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    String xdotool(Object... args) {
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(Stream.of("xdotool"), Stream.of(args))
                .map(Object::toString)
                .toList());
        builder.environment().put("DISPLAY", display);
        try {
            return new String(builder.start().getInputStream().readAllBytes(), UTF_8).strip();
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    String title() {
        return xdotool("search", "--onlyvisible", "--class", "chip8", "getwindowname");
    }

    void awaitTitle(String part) {
        await("a title with '" + part + "'", () -> title().contains(part));
    }

    /** The display's pixels, read from the XWD file that Xvfb keeps its framebuffer in. */
    Picture screen() {
        try {
            ByteBuffer file = ByteBuffer.wrap(Files.readAllBytes(folder.resolve("Xvfb_screen0")))
                    .order(ByteOrder.LITTLE_ENDIAN);
            int first = file.capacity() - 4 * WIDTH * HEIGHT;
            return new Picture(WIDTH, HEIGHT, (x, y) -> file.getInt(first + 4 * (y * WIDTH + x)) & 0xFFFFFF);
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    /** Where the display has a colour, in reading order. */
    List<Vector2i> pixelsOf(int rgb) {
        Picture screen = screen();
        return IntStream.range(0, WIDTH * HEIGHT)
                .filter(at -> screen.rgb(at % WIDTH, at / WIDTH) == rgb)
                .mapToObj(at -> new Vector2i(at % WIDTH, at / WIDTH))
                .toList();
    }

    void await(String what, BooleanSupplier condition) {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!condition.getAsBoolean()) {
            if (Instant.now().isAfter(deadline)) {
                Assertions.fail(
                        "gave up waiting for " + what + "; the title is '" + title() + "' and the output: " + output());
            }
            LockSupport.parkNanos(50_000_000);
        }
    }
}
