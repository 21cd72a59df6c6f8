package chip8.octo.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The pictures come from the JDK's PNG writer, which shares no code with the reader. */
class SpriteSheetTest {
    private static final String DIAGONAL = ": a-0-0 0x80 0x40 0x20\n: a-1-0 0x80 0x40 0x20\n";

    @ParameterizedTest
    @ValueSource(
            ints = {
                BufferedImage.TYPE_INT_RGB,
                BufferedImage.TYPE_INT_ARGB,
                BufferedImage.TYPE_BYTE_GRAY,
                BufferedImage.TYPE_USHORT_GRAY,
                BufferedImage.TYPE_BYTE_BINARY,
                BufferedImage.TYPE_BYTE_INDEXED
            })
    void readsEachColourTypeInterlacedOrNot(int type) throws IOException {
        BufferedImage image = diagonals(new BufferedImage(16, 3, type));
        assertThat(source(png(image, false))).isEqualTo(DIAGONAL);
        assertThat(source(png(image, true))).isEqualTo(DIAGONAL);
    }

    @Test
    void aPaletteEntryIsLitByItsColourAndNotItsIndex() throws IOException {
        byte[] levels = {-1, 0, 20, 40};
        IndexColorModel palette = new IndexColorModel(2, 4, levels, levels, new byte[] {-1, 0, 0, 0});
        BufferedImage image = diagonals(new BufferedImage(16, 3, BufferedImage.TYPE_BYTE_BINARY, palette));
        assertThat(source(png(image, false))).isEqualTo(DIAGONAL);
    }

    @Test
    void aPixelIsLitWhenItsChannelsAverageAbove128() throws IOException {
        BufferedImage image = new BufferedImage(8, 1, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, 4, 1, new int[] {0x808080, 0x808081, 0x00FF00, 0xFFFF00}, 0, 4);
        assertThat(source(png(image, false))).isEqualTo(": a-0-0 0x50\n");
    }

    @ParameterizedTest
    @CsvSource({
        "16, 16, debug, a-0-0, 32",
        "16, 24, debug, a-0-0 a-1-0 a-0-1 a-1-1, 12",
        "8, 16, DEBUG, a-0-0 a-0-1, 8",
        "32, 16, 16X16, a-0-0 a-2-0, 32",
        "8, 16, 8x15, a-0-0 a-0-1, 15"
    })
    void cutsRowByRow(int width, int height, String modifier, String labels, int bytesEach) throws IOException {
        List<String[]> sprites = source(blank(width, height), modifier)
                .lines()
                .map(line -> line.split(" "))
                .toList();
        assertThat(sprites).extracting(words -> words[1]).containsExactly(labels.split(" "));
        assertThat(sprites).extracting(words -> words.length - 2).containsOnly(bytesEach);
    }

    @Test
    void largeSpritesHaveTwoBytesARowAndEmptyRowsBelowThePicture() throws IOException {
        byte[] png = png(diagonals(new BufferedImage(16, 2, BufferedImage.TYPE_INT_RGB)), false);
        assertThat(source(png, "16x16")).isEqualTo(": a-0-0 0x80 0x80 0x40 0x40" + " 0x00".repeat(28) + "\n");
    }

    @ParameterizedTest
    @CsvSource({"../art/hero.png, hero", "art\\hero.v2.PNG, hero.v2", "my hero#2.png, my-hero-2"})
    void labelsAreNamedAfterTheFile(String file, String stem) throws IOException {
        assertThat(SpriteSheet.toSource(file, blank(8, 1), List.of())).isEqualTo(": " + stem + "-0-0 0x00\n");
    }

    @ParameterizedTest
    @CsvSource({
        "12, 8, 8x8, 12 pixels wide",
        "24, 16, 16x16, 24 pixels wide",
        "8, 16, 8x16, '8x16'' is not a sprite size'",
        "8, 8, 8x4 8x8, more than one sprite size",
        "1024, 513, 8x8, 'limit is 524,288 pixels'"
    })
    void refusesWhatCannotBeCut(int width, int height, String modifiers, String cause) throws IOException {
        assertRefused(blank(width, height), cause, modifiers.split(" "));
    }

    @Test
    void refusesAnotherFormatAndAFileCutShort() throws IOException {
        assertRefused("GIF89a".getBytes(StandardCharsets.US_ASCII), "not a PNG");
        byte[] png = png(diagonals(new BufferedImage(16, 16, BufferedImage.TYPE_INT_RGB)), false);
        for (int length = 8; length < png.length; length++) {
            assertRefused(Arrays.copyOf(png, length), "damaged or cut short");
        }
    }

    @Test
    void refusesAFileWithAnyByteOfItsHeaderChanged() throws IOException {
        byte[] png = blank(8, 8);
        for (int offset = 8; offset < 33; offset++) {
            byte[] damaged = png.clone();
            damaged[offset] = (byte) ~damaged[offset];
            assertRefused(damaged, "damaged or cut short");
        }
    }

    private static void assertRefused(byte[] png, String cause, String... modifiers) {
        assertThatThrownBy(() -> source(png, modifiers))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll("a.png", cause);
    }

    private static String source(byte[] png, String... modifiers) {
        return SpriteSheet.toSource("a.png", png, List.of(modifiers));
    }

    private static BufferedImage diagonals(BufferedImage image) {
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++) {
                image.setRGB(x, y, x % 8 == y ? 0xFFFFFFFF : 0xFF000000);
            }
        }
        return image;
    }

    private static byte[] blank(int width, int height) throws IOException {
        return png(new BufferedImage(width, height, BufferedImage.TYPE_BYTE_BINARY), false);
    }

    private static byte[] png(BufferedImage image, boolean interlaced) throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        ImageWriteParam options = writer.getDefaultWriteParam();
        options.setProgressiveMode(interlaced ? ImageWriteParam.MODE_DEFAULT : ImageWriteParam.MODE_DISABLED);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(stream);
            writer.write(null, new IIOImage(image, null, null), options);
        }
        return bytes.toByteArray();
    }
}
