package chip8.media;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.core.Cpu;
import chip8.core.Platform;
import chip8.core.Screen;
import chip8.core.State;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import org.junit.jupiter.api.Test;

class PictureTest {
    private static Screen bar(int left) {
        return Screen.of(64, 32, false, (x, y) -> y == 5 && x >= left && x < left + 8 ? 1 : 0);
    }

    @Test
    void anErasedSpriteGlowsUntilItIsDrawnAgainAndLeavesNoTrail() {
        Phosphor phosphor = new Phosphor();
        phosphor.show(bar(10), true);
        phosphor.show(bar(99), true);
        assertThat(phosphor.rgb(10, 5, Palette.DEFAULT)).isEqualTo(Palette.DEFAULT.rgb(1));
        phosphor.show(bar(12), true);
        assertThat(phosphor.rgb(10, 5, Palette.DEFAULT)).isEqualTo(Palette.DEFAULT.rgb(0));
        IntStream.range(0, 6).forEach(frame -> phosphor.show(bar(99), true));
        assertThat(phosphor.rgb(12, 5, Palette.DEFAULT)).isEqualTo(Palette.DEFAULT.rgb(0));
        assertThat(phosphor.show(bar(99), true))
                .as("a change, once all has faded")
                .isFalse();
    }

    @Test
    void aScreensOwnColoursComeBeforeThePalette() {
        Picture picture = Picture.of(Painted.over(bar(10), (x, y) -> 0xFF0000, 0x000080), Palette.DEFAULT);
        assertThat(picture.rgb(10, 5)).isEqualTo(0xFF0000);
        assertThat(picture.rgb(9, 5)).isEqualTo(0x000080);
    }

    @Test
    void aColouredSpriteFadesFromItsOwnColourToTheProgramsBackground() {
        Phosphor phosphor = new Phosphor();
        phosphor.show(Painted.over(bar(10), (x, y) -> 0xFF0000, 0x0000FF), true);
        List<Integer> seen = new ArrayList<>();
        while (phosphor.show(Painted.over(bar(99), (x, y) -> 0x00FF00, 0x0000FF), true)) {
            seen.add(phosphor.rgb(10, 5, Palette.DEFAULT));
        }
        assertThat(seen).containsExactly(0xFF0000, 0xFF0000, 0xEB0014, 0xAA0055, 0x5000AF, 0x0000FF);
    }

    @Test
    void megaChipsPagesHaveNoAfterglow() {
        Cpu cpu = new Cpu(Platform.MEGACHIP);
        byte[] showAGlyphThenNothing = HexFormat.of().parseHex("0011F029D00500E000E0");
        State lit = cpu.frame(cpu.boot(showAGlyphThenNothing, 0x200, 0), 0);
        Phosphor phosphor = new Phosphor();
        phosphor.show(lit.screen(), true);
        assertThat(phosphor.rgb(0, 0, Palette.DEFAULT)).isEqualTo(0xFFFFFF);
        phosphor.show(cpu.frame(lit, 0).screen(), true);
        assertThat(phosphor.rgb(0, 0, Palette.DEFAULT)).isZero();
    }

    @Test
    void aRecordingHasAPictureForEachChange() throws IOException {
        GifRecording recording = new GifRecording(60);
        IntStream.range(0, 30).forEach(frame -> recording.add(bar(frame / 10 * 8), Palette.DEFAULT));
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        reader.setInput(ImageIO.createImageInputStream(new ByteArrayInputStream(recording.encode(0))));
        assertThat(reader.getNumImages(true))
                .as("three places, and the end of two afterglows")
                .isEqualTo(5);
        assertThat(reader.read(0).getRGB(0, 10 * 5) & 0xFFFFFF).isEqualTo(Palette.DEFAULT.rgb(1));
    }
}
