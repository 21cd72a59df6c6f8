package chip8.rom.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import chip8.Programs;
import chip8.rom.Program;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

class IntelHexTest {
    private static final String DATA = ":04020000602A12025C\n";
    private static final String END = ":00000001FF\n";

    private static Program parse(String text) {
        return ProgramFiles.parse("game.ch8", text.getBytes(UTF_8), false);
    }

    @Test
    void theLowestAddressIsTheStartAndGapsAreZeros() {
        Program program = parse(":020000040000FA\n:01060400AA4B\n:020600001600E2\n" + END);
        assertThat(program.rom()).isEqualTo(Programs.hex("1600 0000 AA"));
        assertThat(program.options().choices().start()).isEqualTo(0x600);
    }

    @Test
    void anyEncodingAndLineEndingIsRead() {
        for (String charset : List.of("UTF-8", "UTF-16", "UTF-16LE")) {
            for (String ending : List.of("\r\n", "\r", " \n\n")) {
                String text = ("; a game\n" + DATA.toLowerCase(Locale.ROOT) + END).replace("\n", ending) + "\032";
                assertThat(ProgramFiles.parse("GAME", text.getBytes(Charset.forName(charset)), false)
                                .rom())
                        .isEqualTo(Programs.hex("602A 1202"));
            }
        }
    }

    @Test
    void aDamagedLineIsRefusedWithItsNumber() {
        Map.of(
                        ":04020000602A120200", "line 2: its checksum is wrong",
                        ":04020000602A12025C0", "line 2: it has 19 digits, but should have 18",
                        ":04020000602G12025C", "line 2: it must be a colon and then only hex digits",
                        ":00000006FA", "line 2: its type, 06, is unknown",
                        ":02FFFF00000000", "line 2: its data lies beyond address 0xFFFF")
                .forEach((line, cause) -> assertThatThrownBy(() -> parse(DATA + line + "\n" + END))
                        .hasMessageContaining(cause));
        assertThatThrownBy(() -> parse(DATA.substring(1) + END)).hasMessageContaining("line 1");
    }

    @Test
    void aFileWithoutItsEndOrWithoutDataIsRefused() {
        assertThatThrownBy(() -> parse(DATA)).hasMessageContaining("cut off after line 1");
        assertThatThrownBy(() -> parse(END)).hasMessageContaining("no data");
    }
}
