package chip8.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProtectedSourcesTest extends Shell {
    private static final String MAIN = ": main loop again\n";

    @ParameterizedTest
    @CsvSource({
        "asm,-o,mine.8o",
        "asm,-o,MINE.O8",
        "export,--to cartridge -o,mine.8o",
        "run,--headless --dump,mine.octo"
    })
    void onlyASourceIsWrittenOverASource(String command, String flags, String name) throws IOException {
        Path mine = text(name, "# mine");
        assertRefused(chip8(command, source(MAIN), flags, mine), 2, "is the name of a source");
        assertThat(mine).hasContent("# mine");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkToASourceIsASource() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("out.ch8"), text("mine.8o", "# mine"));
        assertRefused(chip8("asm", source(MAIN), "-o", link), 2, "is the name of a source");
        assertThat(link).hasContent("# mine");
    }

    @ParameterizedTest
    @CsvSource({"asm,-o", "export,--to cartridge -o", "run,--headless --dump"})
    void whatAnInactiveBranchIncludesIsKeptAtAnyDepth(String command, String flags) throws IOException {
        Path main = source(MAIN + ":if EXTRA\n:include \"extra.8o\"\n:include \"absent.8o\"\n:end\n");
        text("extra.8o", ":include \"game.8o\"\n:include \"level.bin\"\n");
        Path level = text("level.bin", "level");
        assertRefused(chip8(command, main, flags, level), 2, "would overwrite");
        assertThat(level).hasContent("level");
        assertThat(chip8(command, main, flags, text("other.bin", "old")).status())
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"asm", "disasm"})
    void theOptionsFileIsAnInput(String command) throws IOException {
        Path options = text("game.options.json", "{}");
        assertRefused(chip8(command, source(MAIN), "-o", options), 2, "would overwrite");
        assertThat(options).hasContent("{}");
    }

    @ParameterizedTest
    @DisabledOnOs(OS.WINDOWS)
    @ValueSource(strings = {"rw-------", "rwxrwxrwx"})
    void aReplacedOutputKeepsItsPermissions(String permissions) throws IOException {
        Path rom = Files.setPosixFilePermissions(rom("00"), PosixFilePermissions.fromString(permissions));
        chip8("asm", source(MAIN));
        assertThat(rom).hasBinaryContent(new byte[] {0x12, 0});
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(rom)))
                .isEqualTo(permissions);
    }
}
