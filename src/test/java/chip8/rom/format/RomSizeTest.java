package chip8.rom.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import chip8.Programs;
import chip8.rom.Program;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RomSizeTest {
    private static Program parse(String name, String opening, int size) {
        return ProgramFiles.parse(name, Arrays.copyOf(Programs.hex(opening), size), false);
    }

    @ParameterizedTest
    @CsvSource({
        "a.ch8, 1200, 65024",
        "a.MC8, 1200, 16776704",
        "a.ch8, 0011, 65025",
        "a.ch8, 1206 6000 00EE 2202 0011, 100000"
    })
    void onlyMegaChipProgramsMayBeLarge(String name, String opening, int size) {
        assertThat(parse(name, opening, size).size()).isEqualTo(size);
    }

    @ParameterizedTest
    @CsvSource({
        "a.ch8, 1200 0011, 65025, end its name in .mc8",
        "a.bin, FFFF 0011, 65025, xochip holds 65024 bytes",
        "a.mc8, 0011, 16776705, holds 16776704 bytes"
    })
    void otherLargeFilesAreRefused(String name, String opening, int size, String complaint) {
        assertThatThrownBy(() -> parse(name, opening, size))
                .hasMessageContainingAll("too large to be a ROM", complaint);
    }
}
