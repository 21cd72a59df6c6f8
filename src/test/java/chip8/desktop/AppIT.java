package chip8.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.desktop.widgets.Theme;
import chip8.media.Palette;
import chip8.octo.Assembler;
import chip8.octo.Source;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.junit.jupiter.api.Test;

class AppIT extends Stage {
    /** Adds a pixel for each key that is pressed. */
    private static final String TALLY =
            ": dot 0x80 : main i := dot v1 := 10 loop sprite v0 v1 1 v0 += 1 v2 := key again";

    private static final int LIT = Palette.named("amber").rgb(1);

    private void awaitTally(int count) {
        await("a tally of " + count, () -> pixelsOf(LIT).size() == count * 15 * 15);
    }

    private Path settings(String entries) throws IOException {
        return Files.writeString(
                Files.createDirectories(folder.resolve("home")).resolve("settings.json"),
                "{\"version\": 1, \"palette\": \"amber\"" + entries + "}");
    }

    private void openFromLibrary() throws IOException {
        launch();
        await("the thumbnails", () -> !pixelsOf(LIT).isEmpty());
        xdotool("type", "--delay", 80, "tally");
        xdotool("key", "Return");
        awaitTitle("tally");
    }

    @Test
    void aGameIsOpenedPlayedSavedRewoundLoadedAndResumed() throws Exception {
        Path roms = Files.createDirectories(folder.resolve("roms"));
        Files.write(
                roms.resolve("tally.ch8"),
                Assembler.assemble(new Source("tally.8o", TALLY)).rom());
        settings(", \"folders\": [" + new JsonPrimitive(roms.toString()) + "]");
        openFromLibrary();
        awaitTally(1);
        xdotool("key", "q");
        awaitTally(2);
        xdotool("key", "F2", "keydown", "BackSpace");
        awaitTally(0);
        xdotool("keyup", "BackSpace", "key", "F4");
        awaitTally(2);
        xdotool("key", "q");
        awaitTally(3);
        xdotool("key", "ctrl+q");
        assertThat(exitStatus()).isZero();
        openFromLibrary();
        awaitTally(3);
        awaitTitle("press any key");
        // The first key only ends the wait.
        xdotool("key", "q", "sleep", 0.3, "key", "q", "sleep", 0.3);
        awaitTally(4);
    }

    @Test
    void savingTheSourceRestartsTheGameUnlessItIsWrong() throws Exception {
        settings("");
        Path source = Files.writeString(folder.resolve("tally.8o"), TALLY);
        launch(source);
        awaitTally(1);
        Files.move(
                Files.writeString(folder.resolve("new"), TALLY.replace("0x80", "0xF0")),
                source,
                StandardCopyOption.ATOMIC_MOVE);
        awaitTally(4);
        Files.writeString(source, TALLY.replace("sprite", "sprit"));
        await(
                "the error",
                () -> output().contains("did you mean 'sprite'")
                        && !pixelsOf(Theme.PANEL).isEmpty());
        xdotool("key", "q");
        awaitTally(2);
    }

    @Test
    void flagRegistersOutlastTheProgram() throws Exception {
        Path counter = rom("F085 7001 F075 1206");
        for (int run = 1; run <= 2; run++) {
            app = command(counter, "--frames", 5, "--dump", "-").start();
            assertThat(exitStatus()).isZero();
            assertThat(output()).contains("\"v\":[" + run + ",");
        }
    }
}
