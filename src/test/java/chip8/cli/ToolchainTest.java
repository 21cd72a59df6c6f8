package chip8.cli;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import chip8.Programs;
import chip8.octo.Cartridges;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ToolchainTest extends Shell {
    private static final String TEXT = "# caf\u00e9 \u2013 demo\n: main\n  v0 := 7 # seven\n  loop again\n";

    static Stream<byte[]> savedForms() {
        return Stream.of(
                ("\uFEFF" + TEXT).getBytes(UTF_8),
                TEXT.replace("\n", "\r\n").getBytes(UTF_8),
                TEXT.replace('\n', '\r').getBytes(UTF_8),
                ("\uFEFF" + TEXT).getBytes(UTF_16LE),
                ("\uFEFF" + TEXT).getBytes(UTF_16BE),
                TEXT.getBytes(UTF_16LE),
                TEXT.getBytes(Charset.forName("windows-1252")),
                TEXT.replace(' ', '\t').getBytes(UTF_8),
                TEXT.replace(' ', '\u00A0').getBytes(Charset.forName("windows-1252")),
                TEXT.strip().getBytes(UTF_8));
    }

    @ParameterizedTest
    @MethodSource("savedForms")
    void aSourceGivesTheSameBytesHoweverItWasSaved(byte[] saved) throws IOException {
        assertThat(chip8("asm", file("game.8o", saved)).status()).isZero();
        assertThat(folder.resolve("game.ch8")).hasBinaryContent(Programs.hex("6007 1202"));
    }

    @Test
    void aFailedBuildLeavesTheRomAlone() throws IOException {
        Path rom = rom("1200");
        assertRefused(chip8("asm", source(": main v0 := 999")), 1, "game.8o:1:14: ");
        assertThat(rom).hasBinaryContent(Programs.hex("1200"));
    }

    @Test
    void outputNeverOverwritesInput() throws IOException {
        Path source = source(TEXT);
        assertRefused(chip8("asm", source, "-o", source), 2, "would overwrite");
        assertRefused(chip8("disasm", source, "-o", source), 2, "would overwrite");
        assertThat(source).usingCharset(UTF_8).hasContent(TEXT);
    }

    @Test
    void aSourcePlaysUnderAnyName() throws IOException {
        assertThat(chip8(file("game.txt", TEXT.getBytes(UTF_8)), "--headless --dump -")
                        .out())
                .contains("\"v\":[7,");
    }

    @Test
    void aCartridgesOptionsApplyUnlessAFlagSaysOtherwise() throws IOException {
        Path cartridge = file("cart.gif", Cartridges.holding("""
                {"program": ": main v0 := 8 v1 := 2 v0 >>= v1 loop again",
                 "options": {"tickrate": "7", "shiftQuirks": true, "screenRotation": 90, "backgroundColor": "#123"}}"""));
        Path shot = folder.resolve("shot.png");
        assertThat(chip8(cartridge, "--headless --frames 2 --dump - --screenshot", shot)
                        .out())
                .contains("\"instructions\":14", "\"v\":[4,");
        BufferedImage image = ImageIO.read(shot.toFile());
        assertThat(image.getHeight()).isEqualTo(2 * image.getWidth());
        assertThat(image.getRGB(0, 0)).isEqualTo(0xFF112233);
        assertThat(chip8(cartridge, "--headless --dump - --quirk shift-vx=off").out())
                .contains("\"v\":[1,");
    }

    @Test
    void anOrdinaryGifIsRefused() throws IOException {
        assertRefused(chip8(file("cat.gif", Cartridges.holding("")), "--headless"), 2, "not an Octo cartridge");
    }
}
