package chip8.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import chip8.Programs;
import chip8.core.Platform;
import chip8.core.State;
import chip8.play.Boot;
import chip8.rom.Choices;
import chip8.rom.Program;
import chip8.rom.ReasonedChoices;
import chip8.rom.Setup;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImpossibleStateTest {
    private static final Program PROGRAM = new Program("hybrid.ch8", Programs.hex("0204 1202 3004 20FE"));

    @TempDir
    Path folder;

    /** The entry of a real state is changed, and its checksum made right. */
    private Path changed(String platform, String entry, int index, long value) throws IOException {
        Setup setup = Setup.of(PROGRAM, ReasonedChoices.of(Choices.NONE.withPlatform(Platform.named(platform)), ""));
        State state = Boot.REPEATABLE.cpu(setup).frame(Boot.REPEATABLE.state(setup), 0);
        saves().save(1, SavedState.of(setup, "Hybrid", state));
        assertThat(saves().state(1).state()).isEqualTo(state);
        Path file = folder.resolve("games").resolve(PROGRAM.sha1()).resolve("slot-1.state");
        JsonObject content = JsonParser.parseString(Files.readString(file)).getAsJsonObject();
        JsonObject stored = content.getAsJsonObject("state");
        if (index < 0) {
            stored.addProperty(entry, value);
        } else if (index < stored.getAsJsonArray(entry).size()) {
            stored.getAsJsonArray(entry).set(index, new JsonPrimitive(value));
        } else {
            stored.getAsJsonArray(entry).add(value);
        }
        CRC32 crc = new CRC32();
        crc.update(stored.toString().getBytes(UTF_8));
        content.addProperty("crc32", crc.getValue());
        return Files.writeString(file, content.toString());
    }

    private Saves saves() {
        return new Home(folder).saves(PROGRAM);
    }

    @ParameterizedTest
    @CsvSource({
        "vip, host, 18, 16, host CPU",
        "vip, host, 16, 256, host CPU",
        "vip, host, 99, 0, host CPU",
        "chip8, host, 99, 0, host CPU",
        "dream6800, host, 0, 256, host CPU",
        "dream6800, host, 26, 256, host CPU",
        "vip, cycles, -1, 2147483647, clock",
        "chip8, ticks, -1, 9223372036854775807, clock",
        "chip8, frame, -1, 9223372036854775807, clock",
        "chip8, budget, -1, 2147483647, clock"
    })
    void aRightChecksumDoesNotMakeAnImpossibleStateWhole(
            String platform, String entry, int index, long value, String part) throws IOException {
        Path file = changed(platform, entry, index, value);
        assertThatThrownBy(() -> saves().stateIn(file))
                .isInstanceOf(DamagedException.class)
                .hasMessageContaining("its " + part);
    }
}
