package chip8.session;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.core.Platform;
import chip8.core.QuirkValue;
import chip8.core.Speed;
import chip8.core.spec.Font;
import chip8.core.spec.Timing;
import chip8.rom.Choices;
import chip8.rom.Role;
import chip8.rom.Setup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WritingOptionsTest extends Windowless {
    private static final List<Integer> COLORS = List.of(0x000010, 0x20FF00, 0x303030, 0xABCDEF);

    private Path options(String text) throws IOException {
        return Files.writeString(folder.resolve("game.options.json"), text);
    }

    private void open() throws IOException {
        launch(source(": main loop v0 += 1 again"));
    }

    @Test
    void theChoicesMoveIntoTheFileWhoseOtherEntriesStay() throws IOException {
        Path file = options(
                "{\"TickRate\": 7, \"chip8Hz\": \"500\", \"mine\": {\"a\": [1]}, \"chip8Quirks\": \"index=x,cyclic-stack=on\", \"title\": \"Moth\"}");
        open();
        session.reloader()
                .choose(saved -> saved.withSpeed(Speed.perFrame(40))
                        .withColors(COLORS)
                        .withRotation(90)
                        .withFont(Font.VIP)
                        .withQuirk(QuirkValue.INDEX_UNCHANGED)
                        .withRoles(Map.of(Role.UP, 2))
                        .withKeys(Map.of("H", 3)));
        assertThat(storedChoices().colors()).isEqualTo(COLORS);
        Setup chosen = game().setup();
        session.reloader().writeOptions(game());
        assertThat(game().setup().machine()).isEqualTo(chosen.machine());
        assertThat(game().setup().choices())
                .extracting(Choices::colors, Choices::rotation, Choices::roles)
                .containsExactly(COLORS, 90, Map.of(Role.UP, 2));
        assertThat(storedChoices()).isEqualTo(Choices.NONE.withKeys(Map.of("H", 3)));
        assertThat(Files.readString(file).replaceAll("\\s", ""))
                .startsWith(
                        "{\"TickRate\":40,\"mine\":{\"a\":[1]},\"chip8Quirks\":\"cyclic-stack=on\",\"title\":\"Moth\"")
                .contains("\"fillColor\":\"#20FF00\"", "\"loadStoreQuirks\":true");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{\"chip8Platform\": \"schip\", \"jumpQuirks\": true}"})
    void anotherPlatformRunsAsItDidBeforeItWasWritten(String before) throws IOException {
        if (!before.isEmpty()) {
            options(before);
        }
        open();
        session.reloader().choose(saved -> saved.withPlatform(Platform.VIP).withTiming(Timing.VIP));
        Setup chosen = game().setup();
        session.reloader().writeOptions(game());
        assertThat(storedChoices()).isEqualTo(Choices.NONE);
        assertThat(game().setup().machine()).isEqualTo(chosen.machine());
    }

    @Test
    void aFileThatHasGoneWrongIsNotOverwrittenAndTheChoicesStay() throws IOException {
        open();
        session.reloader().choose(saved -> saved.withRotation(90));
        Path file = options("{\"tickrate\": ");
        session.reloader().writeOptions(game());
        assertThat(file).hasContent("{\"tickrate\": ");
        assertThat(storedChoices().rotation()).isEqualTo(90);
    }

    @Test
    void aFinishedGameGetsNoOffer() throws IOException {
        launch(counter());
        assertThat(session.reloader().optionsFileOf(game())).isEmpty();
    }
}
