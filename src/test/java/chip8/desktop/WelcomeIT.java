package chip8.desktop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import chip8.desktop.widgets.Theme;
import chip8.media.Palette;
import chip8.rom.format.Zips;
import chip8.store.Home;
import chip8.store.Setting;
import chip8.store.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class WelcomeIT extends Stage {
    private static final int OWN_COLOR = 0xC81478;

    /** Laid out as the CHIP-8 Archive is, with a game of ours. */
    private Path archive() throws IOException {
        String index = """
                {"wall": {"title": "Pink Wall", "authors": ["chip8"], "desc": "Break it.", "platform": "chip8",
                  "options": {"tickrate": 20, "fillColor": "#C81478", "backgroundColor": "#102010"}}}
                """;
        return Zips.write(
                folder.resolve("archive.zip"),
                Map.of(
                        "archive-master/programs.json", index.getBytes(UTF_8),
                        "archive-master/roms/wall.ch8", Files.readAllBytes(Path.of("roms/bricks.ch8"))));
    }

    private void openLibrary() throws IOException {
        launch();
        await(
                "the thumbnails",
                () -> !pixelsOf(Palette.DEFAULT.rgb(1)).isEmpty()
                        && !pixelsOf(Theme.ACCENT).isEmpty());
    }

    private void press(String... keys) {
        for (String key : keys) {
            xdotool("key", key, "sleep", 0.4);
        }
    }

    private Settings stored() {
        Settings settings = new Home(folder.resolve("home")).settings();
        settings.load();
        return settings;
    }

    @Test
    void theKeyboardAloneLeadsFromAnEmptyHomeToAGameOfTheArchiveInItsOwnColours() throws IOException {
        Path zip = archive();
        openLibrary();
        press("Tab", "Tab", "Return");
        xdotool("type", "--delay", 40, zip);
        press("Return");
        await("the game's thumbnail", () -> !pixelsOf(OWN_COLOR).isEmpty());
        xdotool("type", "--delay", 80, "pink");
        press("Return");
        awaitTitle("Pink Wall");
        await("the game in its own colours", () -> pixelsOf(OWN_COLOR).size() > 20_000);
    }

    @Test
    void theOfferCanBeDeclinedAndAGamesMenuNeedsNoMouse() throws IOException {
        openLibrary();
        press("Tab", "Tab", "Tab", "Return");
        await("the answer to be stored", () -> !stored().get(Setting.WELCOME));
        press("Right", "shift+F10", "Down", "Return");
        await("a favourite", () -> stored().get(Setting.FAVOURITES).equals(List.of("included:Rally")));
        assertThat(new Home(folder.resolve("home")).games()).doesNotExist();
    }
}
