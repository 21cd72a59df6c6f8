package chip8.session.library;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class FolderWalkTest {
    @TempDir
    Path folder;

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aFolderThatLinksToItselfIsListedOnce() throws IOException {
        Path inner = Files.createDirectory(folder.resolve("inner"));
        Path game = Files.write(folder.resolve("game.ch8"), Programs.hex("1200"));
        Files.createSymbolicLink(folder.resolve("self"), folder);
        Files.createSymbolicLink(inner.resolve("up"), folder);
        assertThat(FolderWalk.of(folder).files()).map(FolderWalk.Found::path).containsExactly(game);
    }
}
