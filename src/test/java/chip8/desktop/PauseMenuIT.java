package chip8.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.desktop.widgets.Theme;
import chip8.media.Palette;
import chip8.octo.Assembler;
import chip8.octo.Source;
import com.google.gson.JsonPrimitive;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class PauseMenuIT extends Stage {
    /** Adds a pixel to the top row, from the left corner, for each key that is pressed. */
    private static final String TALLY = ": dot 0x80 : main i := dot loop sprite v0 v1 1 v0 += 1 v2 := key again";

    private static final int LIT = Palette.named("amber").rgb(1);

    /** Whole pixels of the default size, so none is under the menu bar, and none is dimmed by a dialog. */
    private void awaitTally(int count) {
        await("a tally of " + count, () -> pixelsOf(LIT).size() == count * 15 * 15);
    }

    private void openMenu() {
        xdotool("key", "Escape");
        awaitMenu();
    }

    private void awaitMenu() {
        await(
                "the pause menu",
                () -> pixelsOf(LIT).isEmpty() && !pixelsOf(Theme.SELECTED).isEmpty());
    }

    @Test
    void theKeyboardAloneLeadsFromTheLibraryIntoAGameAndBack() throws Exception {
        Path roms = Files.createDirectories(folder.resolve("roms"));
        Files.write(
                roms.resolve("tally.ch8"),
                Assembler.assemble(new Source("tally.8o", TALLY)).rom());
        Files.writeString(
                Files.createDirectories(folder.resolve("home")).resolve("settings.json"),
                "{\"version\": 1, \"palette\": \"amber\", \"folders\": [" + new JsonPrimitive(roms.toString()) + "]}");
        launch();
        await("the thumbnails", () -> !pixelsOf(LIT).isEmpty());
        xdotool("type", "--delay", 80, "tally");
        xdotool("key", "Return");
        awaitTitle("tally");
        awaitTally(1);

        // Space and Enter are the game's keys too, but not when they choose Resume.
        for (String resume : List.of("space", "Return", "Escape")) {
            openMenu();
            xdotool("keydown", resume, "sleep", "0.3", "keyup", resume, "sleep", "0.3");
            awaitTally(1);
        }
        xdotool("key", "q");
        awaitTally(2);

        choose("Down", "Down"); // Save
        awaitTally(2);
        choose("Down"); // Reset
        awaitTally(1);
        choose("Down", "Down", "Down"); // Load
        awaitTally(2);
        choose("Up"); // Library
        await("the library", () -> title().equals("chip8"));
        assertThat(output()).isEmpty();
    }

    private void choose(String... arrows) {
        openMenu();
        for (String arrow : arrows) {
            xdotool("key", arrow);
        }
        xdotool("key", "Return");
    }
}
