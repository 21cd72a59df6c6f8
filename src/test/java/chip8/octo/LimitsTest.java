package chip8.octo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import chip8.rom.format.ProgramFiles;
import org.junit.jupiter.api.Test;

class LimitsTest {
    private static void assertRefused(String text, String limit) {
        assertThatThrownBy(() -> ProgramFiles.parse("a.8o", text.getBytes(UTF_8), true))
                .hasMessageContaining(limit);
    }

    /** A program whose macros repeat these statements 110,000 times. */
    private static String repeating(String statements) {
        return ":macro a { " + statements + " } :macro b { " + "a ".repeat(100) + "} : main loop " + "b ".repeat(1100);
    }

    @Test
    void theSizeOfASourceIsLimited() {
        assertRefused(" ".repeat(Source.MAX_LENGTH + 1), "a source may have 4 MB");
        assertRefused(": main " + ":proto a ".repeat(250_000), "500000 words");
        assertRefused(": main\n" + ":segment code\n\n".repeat(50_001), "50000 directives");
    }

    @Test
    void whatMacrosCanPileUpIsLimited() {
        assertRefused(repeating(":alias x v0"), "may be used 100000 times in all");
        assertRefused(repeating(":monitor v0 1"), "may be used 100000 times in all");
        assertRefused(repeating(":org 0 jump later"), "100000 times before their definitions");
        assertRefused(repeating(":org 0 while v0 == 1"), "'while' may be used 100000 times");
    }

    @Test
    void aLateUseOfAMacroIsTracedToItsOutermostUseAlone() {
        String text = ":macro e { } :macro f { " + "e ".repeat(1000) + "}\n" + "f ".repeat(200)
                + "\n:macro inner { v0 := 999 } :macro middle { inner } :macro outer { middle }\n: main outer";
        assertThat(Assembler.attempt(new Source("a.8o", text)).errors().get(0).notes())
                .map(Diagnostic::message)
                .containsExactly("in 'inner', used here", "in 'outer', used here");
    }
}
