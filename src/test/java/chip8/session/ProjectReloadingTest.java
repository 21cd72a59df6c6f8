package chip8.session;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.core.Speed;
import chip8.session.game.Launch;
import chip8.session.game.LoadFlags;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ProjectReloadingTest extends Windowless {
    private void save(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
        for (int look = 0; look < 2; look++) {
            nanos += SECOND;
            session.keepHouse(nanos, false);
        }
    }

    private byte[] builtRom() {
        return game().setup().program().rom();
    }

    @Test
    void theOptionsFileIsWatchedBeforeItExistsAndAWrongOneLeavesTheGameRunning() throws IOException {
        launch(source(": main loop again"));
        save("game.options.json", "{\"tickrate\": 77}");
        assertThat(game().setup().speed()).isEqualTo(Speed.perFrame(77));
        save("game.options.json", "{\"tickrate\": \"fast\"}");
        assertThat(notices()).anyMatch(notice -> notice.contains("game.options.json:1:2"));
        assertThat(game().setup().speed()).isEqualTo(Speed.perFrame(77));
    }

    @Test
    void everyFileIsWatchedEvenAfterAFailedBuildAndDefinesAreKept() throws IOException {
        Files.writeString(folder.resolve("a.8o"), "1");
        Path main = source(": main loop again\n:if EXTRA\n:include \"a.8o\"\n:end");
        Launch plain = Launch.plain(main);
        launch(new Launch(
                main,
                plain.flags(),
                plain.boot(),
                null,
                plain.look(),
                plain.script(),
                false,
                new LoadFlags(Set.of("EXTRA"), null)));
        save("a.8o", "2 3");
        assertThat(builtRom()).containsExactly(0x12, 0, 2, 3);
        save("a.8o", ":include \"new.bin\"");
        assertThat(notices()).anyMatch(notice -> notice.contains("a.8o:1:10"));
        assertThat(builtRom()).containsExactly(0x12, 0, 2, 3);
        save("new.bin", "A");
        assertThat(builtRom()).containsExactly(0x12, 0, 0x41);
        save("new.bin", "BC");
        assertThat(builtRom()).containsExactly(0x12, 0, 0x42, 0x43);
    }
}
