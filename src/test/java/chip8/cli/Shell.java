package chip8.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import chip8.Programs;
import chip8.cli.output.Terminal;
import chip8.store.Home;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** Runs command lines in this JVM, with files in a scratch folder. */
abstract class Shell {
    @TempDir
    Path folder;

    record Result(int status, String out, String err) {
        JsonObject json() {
            return JsonParser.parseString(out).getAsJsonObject();
        }
    }

    Path file(String name, byte[] content) throws IOException {
        return Files.write(folder.resolve(name), content);
    }

    Path source(String text) throws IOException {
        return file("game.8o", text.getBytes(UTF_8));
    }

    Path rom(String hex) throws IOException {
        return file("game.ch8", Programs.hex(hex));
    }

    /** Strings are split at spaces; paths are not. */
    Result chip8(Object... words) {
        return typing("", words);
    }

    Result typing(String input, Object... words) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        String[] args = Stream.of(words)
                .flatMap(word -> word instanceof Path
                        ? Stream.of(word.toString())
                        : Stream.of(word.toString().split(" ")))
                .toArray(String[]::new);
        int status = Cli.execute(
                new Terminal(
                        new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, new Home(folder.resolve("home"))),
                message -> {},
                args);
        return new Result(
                status,
                out.toString(UTF_8).replace("\r", ""),
                err.toString(UTF_8).replace("\r", ""));
    }

    static void assertRefused(Result result, int status, String cause) {
        assertThat(result.err()).contains(cause).doesNotContain("Exception").doesNotContain("internal error");
        assertThat(result.status()).isEqualTo(status);
    }

    Path text(String name, String content) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return file(name, content.getBytes(UTF_8));
    }
}
