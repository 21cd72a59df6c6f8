package chip8.desktop.ui;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.desktop.system.OperatingSystem;
import chip8.desktop.ui.FileManager.Command;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class FileManagerTest {
    private static final Path FOLDER = Path.of("-my captures, 2");
    private static final String WHOLE_PATH = FOLDER.toAbsolutePath().toString();

    @Test
    void macOsAndLinuxGetThePathAsOneWordThatIsNoOption() {
        assertThat(FileManager.command(OperatingSystem.MAC, FOLDER))
                .isEqualTo(new Command(List.of("open", WHOLE_PATH), true));
        assertThat(FileManager.command(OperatingSystem.LINUX, FOLDER))
                .isEqualTo(new Command(List.of("xdg-open", WHOLE_PATH), true));
    }

    @Test
    void explorerGetsNoPathToSplitAndItsStatusIsIgnored() {
        assertThat(FileManager.command(OperatingSystem.WINDOWS, FOLDER))
                .isEqualTo(new Command(List.of("explorer.exe", "."), false));
    }
}
