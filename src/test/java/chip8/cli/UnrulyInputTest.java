package chip8.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import chip8.cli.output.Terminal;
import chip8.rom.Program;
import chip8.store.Home;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Control characters, closed pipes, and input that would fill the heap. */
class UnrulyInputTest extends Shell {
    @Test
    void controlCharactersDoNotReachTheTerminal() throws IOException {
        Path game = source("# a\u009bb\n: main v0 := 1 : x\033c jump x\033c");
        Result debugged = typing("step\nstep\nno\007such\n", "debug", game, "--headless");
        assertThat(debugged.out()).contains("x\\u001bc");
        assertThat(debugged.out() + debugged.err()).doesNotContain("\033", "\007");
        Result info = chip8("info", game, "--json");
        assertThat(info.out()).doesNotContain("\u009b");
        assertThat(info.json().get("description").getAsString()).isEqualTo("a\u009bb");
    }

    @Test
    void aTitleIsOnePlainLine() {
        assertThat(new Program("a\033b\nc é.ch8", new byte[2]).about().title()).isEqualTo("a b c é");
    }

    @Test
    void theDebuggerStopsReadingWhenItsPipeCloses() throws IOException {
        ByteArrayInputStream commands =
                new ByteArrayInputStream("step\n".repeat(50_000).getBytes(UTF_8));
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();
        Terminal terminal =
                new Terminal(commands, closed, new ByteArrayOutputStream(), new Home(folder.resolve("home")));
        assertThat(Cli.execute(terminal, message -> {}, "debug", rom("70011200").toString(), "--headless"))
                .isEqualTo(2);
        assertThat(commands.available()).isPositive();
    }

    @Test
    void whatWouldFillTheHeapIsRefused() throws IOException {
        assertRefused(chip8("asm", source(":stringmode s \"a\" { s \"aaaaaaaa\" } : main s \"a\"")), 1, "never stop");
        assertRefused(chip8("asm", source(":macro m x { x x 1 } : main m m")), 1, "open at once");
        assertRefused(chip8("asm", source(":macro m { " + "1 ".repeat(250_001) + "} : main")), 1, "tokens in all");
        assertRefused(chip8("asm", source(": main :calc x { " + "- ".repeat(250_000) + "1 }")), 1, "250000 terms");
        String labels = IntStream.range(0, 100_000).mapToObj(n -> " : a" + n).collect(Collectors.joining());
        assertRefused(chip8("asm", source(": main" + labels)), 1, "may define 100000");
        assertRefused(chip8("check", rom("1200"), "--frames 2000000000"), 2, "at most 10000000 frames");
    }
}
