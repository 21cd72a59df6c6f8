package chip8.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import chip8.cli.console.ConsoleEncoding;
import chip8.store.Home;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How the program starts, and fails to, on each system. */
class StartTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "Linux, false, CHIP8_FROM_DESKTOP, 1, java, 5, true",
        "Linux, true, CHIP8_FROM_DESKTOP, 1, java, 5, false",
        "Linux, false, GIO_LAUNCHED_DESKTOP_FILE_PID, 77, java, 5, true",
        "Linux, false, GIO_LAUNCHED_DESKTOP_FILE_PID, 5, java, 5, false",
        "Linux, false, DISPLAY, :0, java, 1, false",
        "Windows 11, false, A, b, C:\\chip8\\chip8.exe, 5, true",
        "Windows 11, false, A, b, C:\\jdk\\javaw.exe, 5, true",
        "Windows 11, false, A, b, C:\\jdk\\java.exe, 5, false",
        "Windows 11, false, A, b, C:\\chip8\\chip8-console.exe, 5, false",
        "Mac OS X, false, A, b, /chip8.app/Contents/MacOS/chip8, 1, true",
        "Mac OS X, false, A, b, /chip8.app/Contents/MacOS/chip8, 5, false",
        "Mac OS X, false, A, b, /jdk/bin/java, 1, false"
    })
    void onlyADoubleClickGetsAMessageBox(
            String system, boolean terminal, String variable, String value, String program, long parent, boolean box) {
        assertThat(new ProcessOrigin(system, terminal, Map.of(variable, value), program, 77, parent).isDoubleClick())
                .isEqualTo(box);
    }

    @Test
    void anInternalErrorLeavesALogAndHasItsOwnStatus() {
        Failure failure = Failure.of(new StackOverflowError("deep"), new Home(folder));
        Path log = folder.resolve("error.log");
        assertThat(failure.status()).isEqualTo(4);
        assertThat(failure.message()).contains("internal error", log.toString());
        assertThat(log).content().contains("java.version", "StackOverflowError: deep", "StartTest");
    }

    @Test
    void aLogThatCannotBeKeptIsShown() throws IOException {
        Home blocked = new Home(Files.createFile(folder.resolve("file")));
        assertThat(Failure.of(new IllegalStateException(), blocked).message()).contains("StartTest");
    }

    @ParameterizedTest
    @CsvSource({
        "Windows 11, sun.stdout.encoding, cp850, false, IBM850",
        "Windows 11, sun.stderr.encoding, cp850, false, UTF-8",
        "Windows 11, sun.stdout.encoding, cp65001, true, UTF-8",
        "Windows 11, stdout.encoding, cp850, false, IBM850",
        "Windows 11, stdout.encoding, Cp1252, false, UTF-8",
        "Windows 11, stdout.encoding, Cp1252, true, windows-1252",
        "Linux, sun.stdout.encoding, US-ASCII, true, UTF-8",
        "Mac OS X, stdout.encoding, US-ASCII, true, UTF-8"
    })
    void onlyAWindowsConsoleGetsItsCodePage(
            String system, String key, String value, boolean console, Charset expected) {
        Properties java = new Properties();
        java.putAll(Map.of("os.name", system, "native.encoding", "Cp1252", key, value));
        assertThat(ConsoleEncoding.choose(java, "stdout", () -> console)).isEqualTo(expected);
    }

    @Test
    void longOutputIsRecodedWhole() {
        Charset page = Charset.forName("cp850");
        ByteArrayOutputStream console = new ByteArrayOutputStream();
        String text = "aé".repeat(20_000);
        new PrintWriter(ConsoleEncoding.recoding(console, page), true, UTF_8).printf(text);
        assertThat(console.toString(page)).isEqualTo(text);
    }
}
