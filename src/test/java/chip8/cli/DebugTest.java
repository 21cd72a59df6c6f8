package chip8.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DebugTest extends Shell {
    private static final String GAME = """
            :alias lap-count v3
            : main
              loop
                lap-count += 1
                keep-score
                v5 := random 0xFF
              again
            : keep-score
              i := score  bcd lap-count
              i := dot  sprite lap-count v4 1
            ;
            : dot 0x80
            : score 0 0 0
            """;

    private List<String> answers(String source, String commands, String flags) throws IOException {
        Result result = typing(commands.replace("; ", "\n"), "debug", source(source), "--headless" + flags);
        assertThat(result.err()).isEmpty();
        return result.out()
                .lines()
                .filter(line -> line.contains(" = ") || line.startsWith("0x"))
                .map(line -> line.replaceAll(".* = ", "").split(" ")[0])
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            break keep-score if lap-count == 50; continue; print v3; print pc                   | 0x32 0x208
            watch score+2; continue; continue; print [score+2]; print pc                        | 0x02 0x20C
            break line 6; continue; continue; continue; reverse-continue; print lap-count       | 0x02
            step; next; print pc; back 6; step 2; finish; print pc                              | 0x204 0x204
            frame 3; who pixel 1 0; who mem score; who v5; who i                                | 0x020E 0x020A 0x0204 0x020C
            frame 2; back 20; set v3 = 100; step 9; print v3; back 9; print v3; back; print v3  | 0x65 0x64 0x01
            break main; delete; until keep-score; set [dot] 7; print [dot]; quit; print 1       | 0x07
            print 1+2*3; print (1<<4)>>1; print -1; print v0 ? 1 : 0x1_F; print !~0^5%3         | 0x07 0x08 0xFFFFFFFF 0x1F 0x02
            """)
    void commandsDoWhatTheirHelpSays(String commands, String expected) throws IOException {
        assertThat(answers(GAME, commands, "")).containsExactly(expected.split(" "));
    }

    @Test
    void steppingDoesNotPassAWaitWithoutAKey() throws IOException {
        assertThat(answers(
                        ": main v0 := key v1 := 1 loop again",
                        "step 5; print v1; step 20; print v1; print v0",
                        " --press 7@10+2"))
                .containsExactly("0x00", "0x01", "0x07");
    }

    @Test
    void continueStopsAtABreakpointInTheSourceAndAtTheFrameLimit() throws IOException {
        String source = ": main v0 := 200 delay := v0 :breakpoint here v0 := 0 loop again";
        assertThat(answers(source, "continue; print v0; continue; print dt", " --frames 100"))
                .containsExactly("0xC8", "0x64");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "stpe|did you mean 'step'",
                "print keep-scroe|did you mean 'keep-score'",
                "print 1/0|division by zero",
                "print (1|expected ')'",
                "break 0x1000|outside memory",
                "who pixel 64 0|outside the screen",
                "set v0 256|does not fit",
                "finish|stack is empty",
                "delete 9|no stop",
                "who|usage: who"
            })
    void aMistakeIsExplainedAndTheScriptGoesOn(String command, String cause) throws IOException {
        Result result = typing(command + "\r\nprint 31\r\n", "debug --headless", source(GAME));
        assertRefused(result, 2, cause);
        assertThat(result.out()).isEqualTo("31 = 0x1F (31)\n");
    }
}
