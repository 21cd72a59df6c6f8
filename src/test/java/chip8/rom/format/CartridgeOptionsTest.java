package chip8.rom.format;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.core.QuirkValue;
import chip8.core.Speed;
import chip8.core.spec.Font;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CartridgeOptionsTest {
    @ParameterizedTest
    @ValueSource(strings = {"100", "100.0", "1e2", "1.00E+2"})
    void aWholeNumberCountsHoweverItIsWritten(String text) {
        assertThat(CartridgeOptions.of(Map.of("tickrate", text)).speed()).isEqualTo(Speed.perFrame(100));
    }

    @ParameterizedTest
    @ValueSource(strings = {"100.5", "1e99", "1e999999999", "-1.0", "fast"})
    void anyOtherLeavesTheSpeedOpen(String text) {
        assertThat(CartridgeOptions.of(Map.of("tickrate", text)).speed()).isNull();
    }

    @Test
    void theFontIsTakenByNameAndOctosStandsInForOthers() {
        assertThat(CartridgeOptions.of(Map.of("fontStyle", "dream6800")).font()).isEqualTo(Font.DREAM_6800);
        assertThat(CartridgeOptions.of(Map.of("fontStyle", "fish")).font()).isEqualTo(Font.OCTO);
        assertThat(CartridgeOptions.of(Map.of()).font()).isNull();
    }

    @Test
    void aSwitchMayBeANumber() {
        assertThat(CartridgeOptions.of(Map.of("shiftQuirks", "1.0", "jumpQuirks", "0.0"))
                        .quirks()
                        .values())
                .contains(QuirkValue.SHIFT_VX_ON, QuirkValue.JUMP_VX_OFF);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "navy | 0x000080",
                "HotPink | 0xFF69B4",
                "lightslategrey | 0x778899",
                "yellowgreen | 0x9ACD32",
                "1a1a1a | 0x1A1A1A",
                "'#f80c' | 0xFF8800",
                "'#10203040' | 0x102030",
                "rgb(1, 2, 300) | 0x0102FF",
                "rgba(1 2 3 / 50%) | 0x010203",
                "nav | 0x996600"
            })
    void coloursAreThoseOfCss(String text, int rgb) {
        assertThat(CartridgeOptions.of(Map.of("backgroundColor", text)).colors())
                .startsWith(rgb);
    }
}
