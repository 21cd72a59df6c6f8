package chip8.desktop.library;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TwoLinesTest {
    @ParameterizedTest
    @CsvSource({
        "Pong, Pong",
        "Space Invaders, Space|Invaders",
        "Supercalifragilistic, Supercalif|ragilistic",
        "The Long Tale of Blinky (alt), The Long|…nky (alt)"
    })
    void aTitleKeepsItsStartAndItsEnd(String title, String lines) {
        assertThat(String.join("|", TwoLines.of(title, 10, String::length))).isEqualTo(lines);
    }
}
