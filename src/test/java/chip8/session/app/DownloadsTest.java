package chip8.session.app;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.Programs;
import chip8.rom.archive.Archives;
import chip8.rom.format.Zips;
import chip8.store.Home;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DownloadsTest {
    @TempDir
    Path folder;

    private final List<String> log = new CopyOnWriteArrayList<>();

    private Downloads downloads(Map<String, String> environment) {
        Notices notices = new Notices(log::add);
        return new Downloads(new Storage(new Home(folder.resolve("home")), notices), notices, environment);
    }

    private static void await(Downloads downloads) throws InterruptedException {
        while (downloads.isRunning()) {
            Thread.sleep(5);
        }
    }

    @Test
    void itSaysFromWhereItDownloads() {
        assertThat(downloads(Map.of()).description())
                .contains("from github.com/JohnEarnest/chip8Archive,", "/chip-8/chip-8-database.");
        assertThat(downloads(Map.of("CHIP8_GAMES_SOURCE", "https://me:word@mirror.test/a.zip"))
                        .description())
                .contains("from mirror.test,");
    }

    @Test
    void oneActionGetsTheDatabaseEvenIfTheGamesFail() throws IOException, InterruptedException {
        Path zip = folder.resolve("archive.zip");
        Files.writeString(folder.resolve("programs.json"), "[{\"roms\": {\"ab\": {}}}]");
        Downloads downloads =
                downloads(Map.of("CHIP8_GAMES_SOURCE", zip.toString(), "CHIP8_DATABASE_SOURCE", folder.toString()));
        downloads.installAll();
        await(downloads);
        assertThat(log).singleElement().asString().contains("archive.zip");
        assertThat(downloads.hasDatabase()).isTrue();
        assertThat(downloads.hasGames()).isFalse();

        assertThat(downloads.installIfArchive(Zips.write(zip, Map.of("a.ch8", Programs.hex("1200")))))
                .isFalse();
        assertThat(downloads.installIfArchive(Archives.zip(zip, "1200", "moth")))
                .isTrue();
        await(downloads);
        assertThat(downloads.gameInstalls()).isOne();
        assertThat(downloads(Map.of()).hasGames()).isTrue();
    }
}
