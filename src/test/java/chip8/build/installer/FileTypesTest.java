package chip8.build.installer;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.rom.format.ProgramNames;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileTypesTest {
    @ParameterizedTest
    @CsvSource({
        "ch8, CHIP-8 program", "c8, CHIP-8 program", "c8b, CHIP-8 program", "sc8, SUPER-CHIP program",
        "xo8, XO-CHIP program", "d68, DREAM 6800 program", "mc8, MegaChip program", "c8x, CHIP-8X program",
        "ch10, CHIP-10 program", "c8e, CHIP-8E program", "8o, Octo source", "o8, Octo source"
    })
    void eachPlatformsFilesOpenAtADoubleClick(String ending, String description) {
        assertThat(FileTypes.descriptions()).containsEntry(ending, description);
    }

    @Test
    void onlyOurOwnKindsOfFileAreClaimed() {
        assertThat(FileTypes.descriptions().keySet())
                .isSubsetOf(ProgramNames.EXTENSIONS)
                .doesNotContain("gif", "hex", "rom", "bin");
    }
}
