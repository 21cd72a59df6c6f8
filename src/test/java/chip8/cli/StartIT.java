package chip8.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the finished jar loads before it answers. Loading is nearly all of a short command's time. */
class StartIT {
    private static final Path JAR = Path.of("target", "chip8.jar").toAbsolutePath();

    @TempDir
    Path folder;

    @Test
    void theVersionNeedsNoParser() throws Exception {
        assertThat(loadedBy("--version")).noneMatch(name -> name.matches("(picocli|chip8\\.core)\\..*"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"asm --output game.ch8 game.8o", "disasm game.8o", "info game.8o", "game.8o --headless"})
    void aCommandLoadsOnlyWhatItUses(String line) throws Exception {
        List<String> loaded = loadedBy(line.split(" "));
        assertThat(loaded)
                .filteredOn(name -> name.matches("chip8\\.cli\\.commands\\.(?!Play)\\w+Command"))
                .hasSize(1);
        assertThat(loaded).noneMatch(name -> name.matches("(org\\.lwjgl|imgui|org\\.eclipse|java\\.sql)\\..*"));
        assertThat(loaded).doesNotContain("com.google.gson.Gson", "chip8.host.cdp1802.Cdp1802Table");
    }

    @Test
    void theJarKnowsItsVersion() throws Exception {
        loadedBy("--version");
        assertThat(folder.resolve("output")).content().matches("chip8 \\d+\\.\\d+\\.\\S+\\R");
    }

    @Test
    void everyClassThatTheBuildRewritesPassesTheVerifier() throws Exception {
        try (ZipFile jar = new ZipFile(JAR.toFile());
                URLClassLoader loader = jarLoader()) {
            List<String> classes = jar.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.matches("picocli/.*\\.class"))
                    .map(name -> name.replace(".class", "").replace('/', '.'))
                    .toList();
            assertThat(classes).contains("picocli.CommandLine");
            for (String name : classes) {
                // Asking for its members links a class, and so verifies it, without running any of its code.
                loader.loadClass(name).getDeclaredConstructors();
            }
        }
    }

    private static URLClassLoader jarLoader() throws IOException {
        return new URLClassLoader(new URL[] {JAR.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
    }

    private List<String> loadedBy(String... args) throws Exception {
        Files.writeString(folder.resolve("game.8o"), ": main i := hex v0 sprite v0 v0 5 loop again", UTF_8);
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xlog:class+load:file=classes.log:none",
                "-jar",
                JAR.toString()));
        command.addAll(List.of(args));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("output").toFile());
        builder.environment().put("CHIP8_HOME", folder.resolve("home").toString());
        Process process = builder.start();
        try {
            assertThat(process.waitFor(1, TimeUnit.MINUTES)).isTrue();
            assertThat(process.exitValue())
                    .as(Files.readString(folder.resolve("output")))
                    .isZero();
        } finally {
            process.destroyForcibly();
        }
        return Files.readAllLines(folder.resolve("classes.log")).stream()
                .map(line -> line.substring(0, line.indexOf(' ')))
                .toList();
    }
}
