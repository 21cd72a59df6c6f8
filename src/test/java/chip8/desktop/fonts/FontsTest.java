package chip8.desktop.fonts;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.desktop.system.OperatingSystem;
import chip8.io.SafeFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FontsTest {
    @Test
    void eachSystemHasAJapaneseFont() {
        assertThat(SystemFonts.paths(OperatingSystem.WINDOWS, Map.of("SystemRoot", "D:\\Win")))
                .contains("D:\\Win\\Fonts\\YuGothM.ttc");
        assertThat(SystemFonts.paths(OperatingSystem.WINDOWS, Map.of())).contains("C:\\Windows\\Fonts\\msgothic.ttc");
        assertThat(SystemFonts.paths(OperatingSystem.MAC, Map.of())).contains("/System/Library/Fonts/ヒラギノ角ゴシック W3.ttc");
        assertThat(SystemFonts.paths(OperatingSystem.LINUX, Map.of()))
                .contains("/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc");
    }

    @Test
    void onlyAWholeFontOffersItsLetters(@TempDir Path folder) throws IOException {
        byte[] font = SafeFiles.resource("/com/formdev/flatlaf/fonts/inter/Inter-Regular.otf");
        Path file = folder.resolve("font");
        assertThat(FontFile.letters(file.toString()).isEmpty()).isTrue();
        Files.write(file, font);
        assertThat(FontFile.letters(file.toString()).stream())
                .contains((int) 'Ж')
                .doesNotContain((int) '日');
        for (int length : new int[] {0, 20, font.length / 2}) {
            Files.write(file, Arrays.copyOf(font, length));
            assertThat(FontFile.letters(file.toString()).isEmpty()).isTrue();
        }
    }

    @Test
    void onlyANewRareLetterAsksForNewFonts() {
        int before = Letters.rareCount();
        Letters.need("Pong, Тетрис…\n");
        assertThat(Letters.rareCount()).isEqualTo(before);
        Letters.need("迷路迷路");
        assertThat(Letters.rareCount()).isEqualTo(before + 2);
    }
}
