package chip8.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.desktop.widgets.Theme;
import chip8.media.Palette;
import chip8.media.Picture;
import chip8.octo.Assembler;
import chip8.octo.Source;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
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

    private Path tally() throws IOException {
        return Files.write(
                folder.resolve("tally.ch8"),
                Assembler.assemble(new Source("tally.8o", TALLY)).rom());
    }

    private void play(Path game) throws IOException {
        launch(game, "--palette", "amber", "--scale", 15);
        awaitTally(1);
        await("the menu bar", () -> !pixelsOf(Theme.PANEL).isEmpty());
    }

    @Test
    void anOpenMenuKeepsKeysFromTheGameAndEscapeClosesOnlyIt() throws Exception {
        play(tally());
        int bars = pixelsOf(Theme.PANEL).size();
        xdotool("search", "--onlyvisible", "--class", "chip8", "mousemove", "--window", "%1", 165, 12);
        xdotool("sleep", 0.3, "click", 1);
        await("the Debug menu", () -> pixelsOf(Theme.PANEL).size() > bars + 20_000);
        xdotool("key", "q", "sleep", 0.3, "key", "Escape");
        await("no menu", () -> pixelsOf(Theme.PANEL).size() < bars + 10_000);
        xdotool("sleep", 0.3);
        awaitTally(1);
        xdotool("key", "q");
        awaitTally(2);
    }

    @Test
    void theKeyboardAnswersANotice() throws Exception {
        play(tally());
        xdotool("key", "F2", "key", "q");
        awaitTally(2);
        // Undoes the second save, so that the first is loaded.
        xdotool("key", "F2", "key", "ctrl+y", "key", "F4");
        awaitTally(1);
    }

    @Test
    void theKeyboardDismissesANoticeThatWouldStay() throws Exception {
        Path source = Files.writeString(folder.resolve("tally.8o"), TALLY);
        play(source);
        int bars = pixelsOf(Theme.PANEL).size();
        Files.writeString(source, ": main jump nowhere");
        await("the notice", () -> pixelsOf(Theme.PANEL).size() > bars + 20_000);
        xdotool("key", "ctrl+n");
        await("no notice", () -> pixelsOf(Theme.PANEL).size() < bars + 10_000);
    }

    @Test
    void theArrowsAndTheWheelScrollTheInstructions() throws Exception {
        Files.writeString(
                folder.resolve("tally.txt"), "Tally\n" + ".\n".repeat(40) + ("M".repeat(70) + "\n").repeat(30));
        play(tally());
        openMenu();
        xdotool("sleep", 0.3);
        long firstPage = ink();
        xdotool("key", "--delay", 100, "Right", "Right", "Right");
        await("the heavy lines at the end", () -> ink() > 3 * firstPage);
        xdotool("key", "--delay", 100, "Prior", "Prior", "Prior");
        await("the first page", () -> ink() < 1.5 * firstPage);
        xdotool("click", "--repeat", 15, "--delay", 50, 5);
        await("the end again", () -> ink() > 3 * firstPage);
    }

    /** How many pixels are as bright as text. */
    private long ink() {
        Picture screen = screen();
        return IntStream.range(0, WIDTH * HEIGHT)
                .filter(at -> (screen.rgb(at % WIDTH, at / WIDTH) & 0xFF) > 0xA0)
                .count();
    }

    private void choose(String... arrows) {
        openMenu();
        for (String arrow : arrows) {
            xdotool("key", arrow);
        }
        xdotool("key", "Return");
    }
}
