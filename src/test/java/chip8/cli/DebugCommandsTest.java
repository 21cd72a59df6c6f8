package chip8.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the debugger says of watches, places and the machine. */
class DebugCommandsTest extends Shell {
    private static final String GAME = """
            :alias score v3
            : main
              loop
                score += 1
                i := digits  bcd score
                v4 := 0
              again
            : digits 0 0 0
            """;

    private Result debug(String source, String commands, String flags) throws IOException {
        return typing(commands.replace("; ", "\n"), "debug", source(source), "--headless" + flags);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            watch score; c; c                      | watchpoint 1 on v3 (score): 0x0200 wrote 0x02 (2)
            watch v3 if v3 == 9; c                 | watchpoint 1 on v3 if v3 == 9: 0x0200 wrote 0x09
            watch v4; c                            | 0x0206 wrote 0x00
            step 21; watch score; rc               | 0x0200 wrote 0x04
            watch digits+1..digits+2; c            | 0x020B..0x020C (digits+1..digits+2): 0x0204 wrote 0x00 (0) to 0x020B
            step 9; watch 0x20C .. 0x300; rc       | 0x0204 wrote 0x02 (2) to 0x020C
            b 4; watch v4; disable 1; c; c; p v3   | v3 = 0x02
            b 6; disable; step 9; rc               | history begins here
            b 6; disable 1; break                  | (line 6), disabled
            b 6; disable 1; enable 1; c; p pc      | pc = 0x206
            watch v3; disable 1; c                 | reached frame 600
            break 4                                | breakpoint 1 at 0x0200 (line 4)
            break 0x4                              | warning: the program has no instruction at 0x0004
            break 600                              | for the line, write 'line 600'
            break 518; c; p pc                     | pc = 0x206
            until digits                           | warning: the program has no instruction at 0x020A
            until line 6; p pc                     | pc = 0x206
            until 7; p pc                          | pc = 0x208
            list line 8                            | 8  : digits 0 0 0
            step 3; list                           | : digits 0 0 0  # changed in memory
            set [0x207] 1; list 1                  | v4 := 0  # changed in memory
            step; regs                             | v3 = 0x01 (1)  score
            step 3; mem digits + 1 2               | 0x020B  00 01
            mem main 18                            | 0x0210  00 00
            set v3 7; b 6; frame 2; reset; c; p v3 | v3 = 0x01
            step 2; watch i; reset; break; c       | 0x020A (i): 0x0204 wrote
            """)
    void answers(String commands, String expected) throws IOException {
        Result result = debug(GAME, commands, "");
        assertThat(result.err()).isEmpty();
        assertThat(result.out()).contains(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            break 2             | line 2 has no code
            until line 99       | has no line 99
            list other.8o:1     | is no file of this program
            watch 0x300..0x200  | before its start
            watch 0x300..       | both ends
            disable 3           | no stop 3
            mem 0x200 0         | 1 to 65536 bytes
            """)
    void mistakes(String command, String cause) throws IOException {
        assertRefused(debug(GAME, command, ""), 2, cause);
    }

    @Test
    void unchangedCodeHasNoMarkAndNoWarning() throws IOException {
        assertThat(debug(GAME, "break main; step 2; list", "").out()).doesNotContain("changed", "warning");
    }

    @Test
    void theScreenIsALineARow() throws IOException {
        assertThat(debug(": main i := hex v0 sprite v0 v0 5 loop again", "frame; screen", "")
                        .out()
                        .lines()
                        .skip(1))
                .hasSize(32)
                .startsWith("####" + ".".repeat(60), "#..#" + ".".repeat(60));
    }

    @Test
    void aWaitIsTheCurrentLineUntilItsKeyArrives() throws IOException {
        String source = ": main\nv0 := key\nv1 := 1\nloop again";
        assertThat(debug(source, "frame 3; list", "").out())
                .contains("waiting for a key\nframe 3: 0x0200  v0 := key", "=>    2  v0 := key");
        assertThat(debug(source, "continue", "").out()).contains("waiting for a key");
        assertThat(debug(source, "frame 20; who v0", " --press 7@10+2").out()).contains("(main, line 2) in frame 12,");
        for (String commands : new String[] {"watch v0; continue", "frame 20; watch v0; reverse-continue"}) {
            assertThat(debug(source, commands, " --press 7@10+2").out())
                    .contains("0x0200 wrote 0x07 (7)\nframe 12: 0x0202");
        }
    }
}
