package chip8.rom.detect;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.Programs;
import chip8.rom.Program;
import chip8.rom.decide.SettingSources;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RareEvidenceTest {
    @ParameterizedTest
    @CsvSource({
        "game.c8e, 5122 1202, chip8e",
        "game.C8X, 02A0 D120 1304, chip8x",
        "game.ch10, D120 1202, chip10",
        "game.mc8, 00FF 1202, megachip",
        "game.ch8, 5122 1202, xochip",
        "game.ch8, 00FF 0011 1204, megachip",
        "game.ch8, 6002 B204 1204 0011 1208, megachip",
        "game.ch8, 1204 0011 1204, chip8",
        "game.ch8, 0206 0011 1204 D4, vip",
        "game.ch8, 57AD 6001 1204, vip",
        "game.ch8, E11E 1202, vip",
        "game.ch8, 3000 57AD 1204 1206, vip",
        "game.ch8, 3001 1202 57AD FFFF, chip8",
        "game.ch8, 3001 1202 F14F 1206, chip8",
        "game.ch8, 1204 57AD 1204, chip8"
    })
    void onlyStrongEvidenceChoosesARarePlatform(String name, String words, String platform) {
        assertThat(SettingSources.of(new Program(name, Programs.hex(words)))
                        .resolve()
                        .platform())
                .hasToString(platform);
    }
}
