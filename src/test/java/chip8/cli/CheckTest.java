package chip8.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CheckTest extends Shell {
    private static String nested(int calls) {
        return ": f1 ; "
                + IntStream.rangeClosed(2, calls)
                        .mapToObj(n -> ": f" + n + " f" + (n - 1) + " ; ")
                        .collect(Collectors.joining())
                + ": main f" + calls + " loop again";
    }

    /** Each has a part in angle brackets: before the bar for the bug, after it for the twin. */
    static Stream<Arguments> twins() {
        String dot = " loop again : dot 0xFF 1";
        return Stream.of(
                Arguments.of("stack-overflow", 1, "", ": main f jump main : f <jump main|return>"),
                Arguments.of("stack-underflow", 1, "", ": main <jump f|f> loop again : f ;"),
                Arguments.of("stack-underflow", 0, "", ": main if v0 == 9 then <jump f|f> loop again : f ;"),
                Arguments.of("runs-into-data", 1, "", ": main i := art sprite v0 v0 2 <|loop again> : art 0xFF 0xFF"),
                Arguments.of(
                        "runs-into-data",
                        1,
                        "",
                        ": main i := art sprite v0 v0 2 <|jump on> : art 0x66 0x66 : on loop again"),
                Arguments.of("unwritten-memory", 0, "", ": main i := 0x800 <|save v0 i := 0x800> load v0 loop again"),
                Arguments.of("interpreter-area", 0, "", ": main i := <0x1FF|0x300> save v0 loop again"),
                Arguments.of("interpreter-area", 1, " --platform vip", ": main i := <0x1FF|0x300> save v0 loop again"),
                Arguments.of("index-past-end", 1, "", ": main i := <0xFFF|0xFFE> save v1 loop again"),
                Arguments.of("index-past-end", 1, "", ": main v0 := <16|15> i := 0xFF0 i += v0 loop again"),
                Arguments.of("opcode", 1, " --platform vip", ": main if v0 == 9 then <hires|clear> loop again"),
                Arguments.of("size", 1, " --platform vip", ": main loop again :org <0xEA0|0xE9F> 1"),
                Arguments.of("size", 1, " --platform schip", ": main loop again :org <0x1000|0xFFF> 1"),
                Arguments.of("size", 0, "", ": main loop again :org <0xEA0|0xE9F> 1"),
                Arguments.of("call-depth", 1, " --platform vip", "<" + nested(13) + "|" + nested(12) + ">"),
                Arguments.of("quirk-shift-vx", 0, "", ": main v1 := 8 v0 >>= v1 i := dot sprite <v0|v1> v1 1" + dot),
                Arguments.of("quirk-index", 0, "", ": main i := dot load v0 <|i := dot> sprite v1 v1 1" + dot),
                Arguments.of(
                        "quirk-jump-vx", 0, "", ": main v0 := 2 <|v2 := 2> i := dot jump0 t : t sprite v1 v1 1" + dot),
                Arguments.of(
                        "quirk-vf-reset", 0, "", ": main vf := 5 v0 &= v0 <|vf := 5> i := dot sprite vf v0 1" + dot),
                Arguments.of("quirk-wrap", 0, "", ": main v0 := <57|56> i := dot sprite v0 v1 1" + dot),
                Arguments.of(
                        "quirk-display-wait",
                        0,
                        "",
                        ": main v0 := 9 delay := v0 i := dot sprite v1 v1 1 <v0 := delay|> sprite v0 v1 1" + dot));
    }

    @ParameterizedTest
    @MethodSource("twins")
    void aFindingIsTriggeredByItsBugAndNotByItsTwin(String kind, int status, String flags, String source)
            throws IOException {
        Result bug = chip8(
                "check",
                source("# On line 2:\n" + source.replaceAll("<([^|]*)\\|[^>]*>", "$1")),
                "--json --frames 60" + flags);
        assertThat(bug.out())
                .contains("\"kind\":\"" + kind + "\"", "\"line\":2,")
                .containsPattern("\"remedy\":\"[^\"]");
        assertThat(bug.status()).isEqualTo(status);
        assertThat(chip8("check", source(source.replaceAll("<[^|]*\\|([^>]*)>", "$1")), "--json --frames 60" + flags)
                        .out())
                .contains("\"findings\":[]");
    }

    @Test
    void aQuirkIsBlamedOnTheFirstInstructionWhoseDifferenceIsSeen() throws IOException {
        Path source = source(": main v1 := 8\nv2 >>= v1\nv0 >>= v1\ni := hex v1 sprite v0 v1 5 loop again");
        assertThat(chip8("check", source).out()).contains("game.8o:3: note at 0x0204");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bricks.8o",
                "bricks.ch8",
                "rally.8o",
                "grotto.8o",
                "grotto.sc8",
                "viper.8o",
                "viper.xo8",
                "keypad.8o"
            })
    void theBundledGamesRaiseNoAlarm(String name) {
        assertThat(chip8("check", Path.of("roms", name)).out()).startsWith("0 errors and 0 notes");
    }
}
