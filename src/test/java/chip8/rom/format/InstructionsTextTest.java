package chip8.rom.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import chip8.Programs;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InstructionsTextTest {
    @ParameterizedTest
    @CsvSource({
        "UTF-8, Drück ←", "UTF-16, Drück ←", "UTF-16LE, Drück ←", "windows-1252, It’s “déjà vu” © Æ",
        "windows-1252, ÉTÉ – 5°", "IBM437, ╔═══╗ Keys ╚═══╝", "IBM437, Taste drücken für Menü", "IBM437, le château",
        "Shift_JIS, キーを押してください"
    })
    void theEncodingIsToldFromTheText(String encoding, String text) {
        assertThat(InstructionsText.of(text.getBytes(Charset.forName(encoding))))
                .isEqualTo(text);
    }

    @Test
    void theLayoutStaysAndControlsGo() {
        assertThat(InstructionsText.of("\r\n  A\tup\r\n\r\n\033[1mB\033[0m\rC\7\r\n\032".getBytes(UTF_8)))
                .isEqualTo("  A     up\n\nB\nC");
        assertThat(InstructionsText.of("Use 4 and 6 to fly.\0\nPress 5.\0\0".getBytes(UTF_8)))
                .isEqualTo("Use 4 and 6 to fly.\nPress 5.");
        assertThat(InstructionsText.of(Programs.hex("00E0 1200 D015 A2F0 6101")))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aLongTextIsCutAtALineAndSaysSo(String encoding) {
        String text = InstructionsText.of("Grüße ←←\n".repeat(20_000).getBytes(Charset.forName(encoding)));
        assertThat(text.lines().distinct())
                .containsExactly("Grüße ←←", "", "[The rest is left out: instructions may have 64 KB.]");
    }
}
