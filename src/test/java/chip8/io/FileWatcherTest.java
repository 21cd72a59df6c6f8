package chip8.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileWatcherTest {
    @Test
    void aSaveByRenamingIsReportedOnceWhenItHasSettled(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("game.8o"), "old");
        FileWatcher watcher = new FileWatcher(file);
        Files.move(file, folder.resolve("game.8o~"));
        assertThat(List.of(watcher.poll(), watcher.poll())).containsOnly(false);
        Files.writeString(file, "newer");
        assertThat(List.of(watcher.poll(), watcher.poll(), watcher.poll())).containsExactly(false, true, false);
    }
}
