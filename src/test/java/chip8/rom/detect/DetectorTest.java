package chip8.rom.detect;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.Programs;
import chip8.rom.Decision;
import chip8.rom.Program;
import chip8.rom.decide.Decider;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DetectorTest {
    @ParameterizedTest
    @CsvSource({
        "6001 1202, platform, chip8",
        "00FF 1202, platform, schip",
        "F101 1202, platform, xochip",
        "1204 00FF 1204, platform, chip8",
        "6004 B204 1200 0000 00FF 120A, platform, schip",
        "6108 8106 1204, shift-vx, on",
        "6008 8106 1204, shift-vx, off",
        "6108 8106 1204, index, unchanged",
        "A300 F065 7001 F055 1208, index, unchanged",
        "00FF A300 F065 F065 F065 120A, index, x+1",
        "6202 B202 1204, jump-vx, on",
        "00FF 6002 B204 1206, jump-vx, off",
        "FF07 3F00 1200 1206, wrap, on",
        "F007 3000 1200 1206, wrap, off",
        "00FF 6F05 8F15 3F00 1200 120A, shift-vx, off"
    })
    void theCodeDecides(String words, String setting, String value) {
        assertThat(Decision.of(Decider.decide(new Program("game.ch8", Programs.hex(words)))))
                .filteredOn(decision -> decision.setting().toString().equals(setting))
                .map(Decision::value)
                .containsExactly(value);
    }
}
