package chip8.desktop.video;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.core.Screen;
import chip8.desktop.system.Area;
import chip8.session.app.Notices;
import chip8.session.app.Storage;
import chip8.store.Home;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ScreenLookTest {
    @TempDir
    Path folder;

    private Storage load() {
        Storage storage = new Storage(new Home(folder), new Notices(problem -> {
            throw new AssertionError(problem);
        }));
        storage.load(null);
        return storage;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "scanlines": false | CRISP
            "scanlines": true | SCANLINES
            "scanlines": true, "look": "lcd" | LCD
            "look": "hologram" | CRISP
            "look": 7, "scanlines": true | SCANLINES
            """)
    void readsWhatAnyReleaseStored(String entries, ScreenLook expected) throws IOException {
        Files.writeString(folder.resolve("settings.json"), "{\"version\": 1, " + entries + "}");
        assertThat(ScreenLook.chosenIn(load().settings())).isEqualTo(expected);
    }

    @ParameterizedTest
    @EnumSource
    void aChoiceOutlastsARestart(ScreenLook look) {
        Storage storage = load();
        ScreenLook.SCANLINES.choose(storage);
        look.choose(storage);
        storage.awaitWrites();
        assertThat(ScreenLook.chosenIn(load().settings())).isEqualTo(look);
    }

    @Test
    void aPreviewShowsWhereSomethingIsDrawnOrElseTheMiddle() {
        Screen corner = Screen.of(64, 32, false, (x, y) -> x == 60 && y == 29 ? 1 : 0);
        assertThat(CloseUp.busiest(corner, 20, 12)).isEqualTo(new Area(44, 20, 20, 12));
        assertThat(CloseUp.busiest(Screen.of(64, 32, false, (x, y) -> 0), 20, 40))
                .isEqualTo(new Area(22, 0, 20, 32));
    }
}
