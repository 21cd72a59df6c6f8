package chip8.build;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Starts the jar for {@code mvn -Pplay}. The first run of a build leaves an archive of its classes when it ends, and
 * later runs start from that.
 */
public final class Play {
    private static final Path BUILT = Path.of("target", "chip8.jar");

    /** An archive holds for one JVM only. */
    private static final Path FOLDER = Path.of("target", "play", System.getProperty("java.vm.version"));

    /** Each build writes the jar again, and a new date voids the archive. So this copy is what runs. */
    private static final Path JAR = FOLDER.resolve("chip8.jar");

    private static final Path ARCHIVE = FOLDER.resolve("classes.jsa");

    private Play() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        if (!Files.exists(JAR) || Files.mismatch(BUILT, JAR) >= 0) {
            Files.createDirectories(FOLDER);
            Files.deleteIfExists(ARCHIVE);
            Files.copy(BUILT, JAR, REPLACE_EXISTING);
        }
        // The archive gets its name only once it is whole.
        Path unfinished = FOLDER.resolve(ProcessHandle.current().pid() + ".jsa");
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(archiveOptions(unfinished));
        if (System.getProperty("os.name").startsWith("Mac")) {
            command.add("-XstartOnFirstThread");
        }
        command.addAll(List.of("-jar", JAR.toString()));
        command.addAll(List.of(args));
        int status = new ProcessBuilder(command).inheritIO().start().waitFor();
        if (status != 0) {
            Files.deleteIfExists(unfinished);
            throw new IOException("chip8 ended with status " + status);
        } else if (Files.exists(unfinished)) {
            Files.move(unfinished, ARCHIVE, REPLACE_EXISTING);
        }
    }

    private static List<String> archiveOptions(Path unfinished) {
        // Ours builds on the JDK's own archive, and a JDK that has none would refuse to start.
        if (!System.getProperty("java.vm.info", "").contains("sharing")) {
            return List.of();
        }
        return List.of(
                Files.exists(ARCHIVE) ? "-XX:SharedArchiveFile=" + ARCHIVE : "-XX:ArchiveClassesAtExit=" + unfinished,
                "-Xlog:cds*=off");
    }
}
