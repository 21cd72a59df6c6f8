package chip8.cli;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.io.FileNames;
import chip8.io.SafeFiles;
import chip8.rom.format.ProgramFiles;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BundledGamesTest extends Shell {
    @ParameterizedTest
    @ValueSource(strings = {"bricks.ch8", "rally.ch8", "grotto.sc8", "viper.xo8", "keypad.ch8"})
    void eachRomIsItsSourceAndShipsInTheJar(String name) {
        assertThat(SafeFiles.resource("/chip8/roms/" + name))
                .isEqualTo(ProgramFiles.load(Path.of("roms", FileNames.withoutExtension(name) + ".8o"))
                        .rom());
    }

    @ParameterizedTest
    @CsvSource({
        "bricks.ch8, 7",
        "bricks.ch8, 9",
        "rally.ch8, 5",
        "rally.ch8, 4",
        "grotto.sc8, 8",
        "viper.xo8, 5",
        "keypad.ch8, F"
    })
    void aKeyChangesTheGame(String name, String key) {
        assertThat(screen(name, 200, "2@60+2," + key + "@130+70")).isNotEqualTo(screen(name, 200, "2@60+2"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"bricks.ch8", "rally.ch8", "grotto.sc8", "viper.xo8"})
    void aGameHasATitleAnEndAndARestart(String name) {
        // Serving, and hiding the paddle in a corner, loses every game.
        String play = "2@60+2,6@130+19000,5@130+19000";
        assertThat(List.of(
                        status(name, 59, play),
                        status(name, 130, play),
                        status(name, 19_000, play),
                        status(name, 19_200, play)))
                .containsExactly("waiting", "running", "waiting", "running");
        assertThat(screen(name, 19_000, play)).isNotEqualTo(screen(name, 59, play));
    }

    private String status(String name, int frames, String presses) {
        return play(name, frames, presses).get("status").getAsString();
    }

    private JsonElement screen(String name, int frames, String presses) {
        return play(name, frames, presses).get("screen");
    }

    private JsonObject play(String name, int frames, String presses) {
        return chip8(Path.of("roms", name), "--headless --dump - --frames", frames, "--press", presses)
                .json();
    }
}
