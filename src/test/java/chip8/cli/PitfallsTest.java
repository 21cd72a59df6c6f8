package chip8.cli;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.Programs;
import chip8.core.Screen;
import chip8.core.text.Hex;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Faults that emulators are known for. Each row of the table is a name, a program, flags and what must come out. */
class PitfallsTest extends Shell {
    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/pitfalls.txt", delimiter = '|')
    void theProgramEndsAsExpected(String name, String hex, String flags, String expectations) throws IOException {
        Result result = chip8("run", rom(hex), "--headless --dump -", flags);
        for (String expectation : expectations.split("; ")) {
            String[] parts = expectation.split(": ");
            assertThat(field(result.json(), parts[0])).as(parts[0]).isEqualTo(parts[1]);
        }
        assertThat(result.status()).isEqualTo(expectations.contains("fault") ? 1 : 0);
    }

    private static String field(JsonObject dump, String name) {
        if (name.matches("v.")) {
            return Hex.digits(
                    dump.getAsJsonArray("v")
                            .get(Integer.parseInt(name.substring(1), 16))
                            .getAsInt(),
                    2);
        } else if (name.equals("lit")) {
            JsonArray rows = dump.getAsJsonArray("screen");
            return Programs.lit(Screen.of(
                    rows.get(0).getAsString().length(),
                    rows.size(),
                    false,
                    (x, y) -> rows.get(y).getAsString().charAt(x) - '0'));
        }
        return name.matches("pc|i")
                ? Hex.digits(dump.get(name).getAsInt(), 1)
                : dump.get(name).getAsString();
    }
}
