package chip8.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The names are made and removed by a script, as the tests' own locale may be C. */
@EnabledOnOs(OS.LINUX)
class AsciiLocaleTest {
    @TempDir
    Path folder;

    @Test
    void anAccentInTheHomeFolderWorks() throws Exception {
        assertThat(run("HOME=$PWD/rené chip8 info a.8o")).contains("2 bytes").endsWith("status 0\n");
    }

    @Test
    void anAccentInTheWorkingFolderWorksAndTheStatusIsKept() throws Exception {
        assertThat(run("mkdir é; cd é; echo oops >b.8o; chip8 asm b.8o"))
                .startsWith("b.8o:")
                .endsWith("status 1\n");
    }

    @Test
    void argumentsKeepEveryByte() throws Exception {
        assertThat(run("chip8 asm a.8o -o \"é 'x' \\$HOME \\\\n1%s.ch8\" && ls"))
                .contains("\né 'x' $HOME \\n1%s.ch8\n");
    }

    @Test
    void aWorkingFolderThatIsNotUtf8IsBlamed() throws Exception {
        assertThat(run("old=$(printf '\\351'); mkdir $old; cp a.8o $old; cd $old; chip8 info a.8o"))
                .contains("working folder's name")
                .endsWith("status 2\n");
    }

    private String run(String commands) throws IOException, InterruptedException {
        Path script = Files.writeString(folder.resolve("script"), """
                chip8() { "$JAVA" chip8.cli.Main "$@"; }
                mkdir work
                (cd work; echo ': main clear' >a.8o; %s)
                echo "status $?"
                rm -r work
                """.formatted(commands));
        ProcessBuilder builder = new ProcessBuilder("sh", script.toString()).directory(folder.toFile());
        builder.environment().keySet().retainAll(Set.of("PATH"));
        builder.environment().put("LANG", "C");
        builder.environment().put("HOME", folder.toString());
        builder.environment().put("JAVA", System.getProperty("java.home") + "/bin/java");
        builder.environment()
                .put(
                        "CLASSPATH",
                        Stream.of(System.getProperty("java.class.path").split(":"))
                                .map(entry -> new File(entry).getAbsolutePath())
                                .collect(Collectors.joining(":")));
        Process process = builder.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        process.waitFor();
        return output;
    }
}
