package chip8.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Sources with one bug and the lines that may be blamed for it, and sound ones that look alike. */
class PlantedBugsTest extends Shell {
    record Planted(String name, String text, List<Integer> lines) {}

    static Planted[] sources() throws IOException {
        return new Gson().fromJson(Files.readString(Path.of("src/test/resources/planted-bugs.json")), Planted[].class);
    }

    @ParameterizedTest
    @MethodSource("sources")
    void blamesOnlyTheLinesAtFault(Planted planted) throws IOException {
        List<Integer> blamed = chip8("check", source(planted.text()), "--json --frames 120")
                .json()
                .getAsJsonArray("findings")
                .asList()
                .stream()
                .map(JsonElement::getAsJsonObject)
                .filter(finding -> !finding.get("severity").getAsString().equals("note"))
                .map(finding -> finding.get("line").getAsInt())
                .toList();
        assertThat(blamed).isSubsetOf(planted.lines());
        assertThat(blamed.isEmpty()).isEqualTo(planted.lines().isEmpty());
    }
}
