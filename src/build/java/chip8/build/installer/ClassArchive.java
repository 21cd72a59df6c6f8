package chip8.build.installer;

import static chip8.build.installer.Installer.COLLECTOR;
import static chip8.build.installer.Installer.JDK;
import static chip8.build.installer.Installer.MAIN;
import static chip8.build.installer.Installer.SYSTEM;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs the linked program a few times, and gives its runtime an archive of the classes that those runs load. */
final class ClassArchive {
    private static final String GAME = Path.of("roms", "bricks.ch8").toString();
    private static final String SOURCE = Path.of("roms", "viper.8o").toString();

    /** Long enough for the sound and the menus, which start after the first picture. */
    private static final String WINDOW_FRAMES = "240";

    private static final int NO_DISPLAY_STATUS = 3;
    private static final Pattern LIKELY_IN_A_WINDOW =
            Pattern.compile("(chip8|imgui|org/lwjgl/(system|glfw))/.*\\.class");

    private final Path runtime;
    private final Path module;
    private final Path work;
    private final Set<String> classes = new LinkedHashSet<>();

    /** {@code module} holds the classes that were linked into {@code runtime}, and {@code work} is for scratch files. */
    ClassArchive(Path runtime, Path module, Path work) {
        this.runtime = runtime;
        this.module = module;
        this.work = work;
    }

    void write() throws IOException, InterruptedException {
        Files.createDirectories(work);
        addList(JDK.resolve("lib").resolve("classlist"));
        // The file exists, because replacing an output takes more classes than creating one.
        trainCommand(
                "asm", SOURCE, "-o", Files.createFile(work.resolve("game.ch8")).toString());
        trainCommand("info", SOURCE, "--json");
        trainCommand("run", GAME, "--headless");
        trainWindow();
        Path list = Files.write(work.resolve("classes.txt"), classes);
        // Without -m the dump cannot see our module, and archives only the JDK's classes.
        Installer.run(
                runtime,
                "java",
                COLLECTOR,
                "-Xshare:dump",
                "-Xlog:disable",
                "-XX:SharedClassListFile=" + list,
                "-m",
                MAIN);
        requireArchiveInUse();
    }

    /** The JVM says nothing when it leaves a class out of an archive, or ignores the archive. */
    private void requireArchiveInUse() throws IOException, InterruptedException {
        Path log = work.resolve("sources.log");
        Installer.run(runtime, "java", COLLECTOR, "-Xlog:class+load:file=" + log, "-m", MAIN, "-V");
        String sources = Files.readString(log);
        for (String name : List.of("chip8.cli.Main", "picocli.CommandLine")) {
            if (!sources.contains(name + " source: shared objects file")) {
                throw new IOException(name + " does not come from the class archive; see " + log);
            }
        }
    }

    private void trainCommand(String... args) throws IOException, InterruptedException {
        requireSuccess(train(List.of(), args), args[0]);
    }

    private void trainWindow() throws IOException, InterruptedException {
        int status = train(virtualDisplay(), GAME, "--frames", WINDOW_FRAMES);
        if (status != NO_DISPLAY_STATUS) {
            requireSuccess(status, "the window");
            return;
        }
        System.err.println("warning: no window could open to train the class archive, so its classes are guessed, and"
                + " the installed program will start more slowly. On Linux, install xvfb, xauth and Mesa.");
        try (Stream<Path> files = Files.walk(module)) {
            files.map(file -> module.relativize(file).toString().replace('\\', '/'))
                    .filter(LIKELY_IN_A_WINDOW.asMatchPredicate())
                    .forEach(name -> classes.add(name.replace(".class", "")));
        }
    }

    /** The words that put a command on a display that nobody sees; none if only the real display is there to use. */
    private static List<String> virtualDisplay() {
        boolean installed = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(folder -> new File(folder, "xvfb-run").canExecute());
        return installed && SYSTEM.equals("Linux")
                ? List.of("xvfb-run", "--auto-servernum", "env", "-u", "WAYLAND_DISPLAY")
                : List.of();
    }

    /** Returns the program's exit status. It makes no sound, and keeps away from the builder's own settings. */
    private int train(List<String> prefix, String... args) throws IOException, InterruptedException {
        Path list = work.resolve("loaded.txt");
        List<String> command = new ArrayList<>(prefix);
        command.add(runtime.resolve("bin").resolve("java").toString());
        if (SYSTEM.startsWith("Mac")) {
            command.addAll(List.of("-XstartOnFirstThread", "-Dchip8.firstThread=true"));
        }
        command.addAll(List.of(COLLECTOR, "-Xshare:off", "-XX:DumpLoadedClassList=" + list, "-m", MAIN));
        command.addAll(List.of(args));
        ProcessBuilder builder =
                new ProcessBuilder(command).inheritIO().redirectOutput(ProcessBuilder.Redirect.DISCARD);
        builder.environment()
                .put("CHIP8_HOME", work.resolve("home").toAbsolutePath().toString());
        builder.environment().put("ALSOFT_DRIVERS", "null");
        int status = builder.start().waitFor();
        addList(list);
        return status;
    }

    /** Each list numbers its classes from 0, so the numbers would clash. */
    private void addList(Path list) throws IOException {
        Files.readAllLines(list).forEach(line -> classes.add(line.replaceFirst(" id: \\d+$", "")));
    }

    private static void requireSuccess(int status, String what) throws IOException {
        if (status != 0) {
            throw new IOException("training the class archive on " + what + " ended with status " + status);
        }
    }
}
