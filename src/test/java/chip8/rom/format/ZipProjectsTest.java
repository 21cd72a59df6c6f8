package chip8.rom.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import chip8.Programs;
import chip8.octo.project.Preprocessor;
import chip8.octo.project.ProjectFiles;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ZipProjectsTest {
    private static final String DATA = "\1\2\3";

    @TempDir
    Path folder;

    private Path zip(String... namesAndTexts) throws IOException {
        Map<String, byte[]> members = new HashMap<>();
        for (int at = 0; at < namesAndTexts.length; at += 2) {
            members.put(namesAndTexts[at], namesAndTexts[at + 1].getBytes(ISO_8859_1));
        }
        return Zips.write(folder.resolve("project.zip"), members);
    }

    @Test
    void aProjectIsOneGameWithItsPicturesAndData() throws IOException {
        BufferedImage dot = new BufferedImage(8, 1, BufferedImage.TYPE_INT_RGB);
        dot.setRGB(0, 0, 0xFFFFFF);
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(dot, "png", png);
        Path zip = zip(
                "p/game.8o", ":include \"src/Main.8o\"\n:include \"dot.png\"\n:if NO\n:include \"off.ch8\"\n:end",
                "p/src/main.8o", ": main clear\n:include \"../.gen/table.inc\"",
                "p/.gen/table.inc", ":include \"../game.bin\"",
                "p/game.bin", DATA,
                "p/off.ch8", "\4\5",
                "p/dot.png", png.toString(ISO_8859_1),
                "p/README", "Press 5.");
        assertThat(ZipPrograms.in(zip)).map(ZipMember::name).containsExactly("p/game.8o");
        assertThat(ProgramFiles.load(zip).rom()).isEqualTo(Programs.hex("00E0 010203 80"));
        assertThat(ProgramFiles.assemble(zip, Preprocessor.DEFAULT).rom()).isEqualTo(Programs.hex("00E0 010203 80"));
    }

    @Test
    void itsReadmeIsItsInstructions() throws IOException {
        Path zip = zip("game.8o", ": main\n:include \"a.bin\"", "a.bin", DATA, "README", "Press 5.");
        assertThat(ProgramFiles.load(zip).about().instructions()).isEqualTo("Press 5.");
    }

    @Test
    void aMistakeIsBlamedOnTheFileThatHasIt() throws IOException {
        Path zip = zip(
                "aside.8o", "clear",
                "game.8o", ": main helper\n:include \"lib.8o\"\n:include \"a.bin\"",
                "lib.8o", ": helper\nv0 := 999",
                "a.bin", DATA);
        assertThatThrownBy(() -> ProgramFiles.load(zip)).hasMessageStartingWith(zip.resolve("lib.8o") + ":2:7:");
    }

    @Test
    void aMisspeltIncludeDoesNotRunTheData() throws IOException {
        Path zip = zip("game.8o", ": main\n:include \"levl.bin\"", "data/level.bin", DATA);
        assertThatThrownBy(() -> ProgramFiles.load(zip)).hasMessageContainingAll("game.8o:2:", "levl.bin is not in");
    }

    @Test
    void aCycleIsNamed() throws IOException {
        Path zip = zip("a.8o", ": main\n:include \"b.8o\"", "b.8o", ":include \"a.8o\"");
        assertThatThrownBy(() -> ProgramFiles.load(zip)).hasMessageContaining("cycle");
    }

    @Test
    void itMayNeedAnOption() throws IOException {
        Path zip = zip("game.8o", ":if GO\n: main clear\n:end");
        assertThat(ProgramFiles.load(zip, new Preprocessor(ProjectFiles.DISK, Set.of("GO")))
                        .rom())
                .isEqualTo(Programs.hex("00E0"));
    }
}
