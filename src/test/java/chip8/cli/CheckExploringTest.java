package chip8.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckExploringTest extends Shell {
    /** A wrong key starts it again, so chance opens it once in 65,536 attempts. */
    private static final String LOCK = ": prize %s ; : main "
            + IntStream.of(3, 14, 1, 5)
                    .mapToObj(key -> "v0 := key if v0 != " + key + " then jump main ")
                    .collect(Collectors.joining())
            + "prize loop again";

    private static final String TWO_ROUTINES = """
            : used v1 := 1 ;
            : secret v1 := 2 ;
            : main used if v1 == 7 then secret loop again
            """;

    private static JsonObject coverage(Result result) {
        return result.json().getAsJsonObject("coverage");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--json", "--json --seed 99", "--json --timing vip"})
    void itFindsTheKeysThatLeadToNewCode(String flags) throws IOException {
        Result result = chip8("check", source(LOCK.formatted("")), flags);
        assertThat(coverage(result).getAsJsonArray("unreached")).isEmpty();
    }

    @Test
    void aCrashBehindTheKeysIsFoundInTheSameWayEveryTime() throws IOException {
        Path file = source(LOCK.formatted("prize"));
        Result first = chip8("check", file);
        assertThat(first.out()).contains("error at", "[stack-overflow]");
        assertThat(chip8("check", file).out()).isEqualTo(first.out());
    }

    @Test
    void itAvoidsAKeyThatEndsTheGame() throws IOException {
        Path file = source(": late ; : main loop v0 := key if v0 < 4 then exit v1 += 1 if v1 == 20 then late again");
        assertThat(chip8("check", file).out()).doesNotContain("never reached");
    }

    @Test
    void givenKeysArePlayedAsTheyAre() throws IOException {
        assertThat(chip8("check", source(LOCK.formatted("")), "--press 3@5+2").out())
                .contains("never reached: prize");
    }

    @Test
    void itSaysWhatRanOfASource() throws IOException {
        Path file = source(TWO_ROUTINES);
        assertThat(chip8("check", file).out().lines())
                .endsWith("ran 66% of the code: 6 of 9 instructions", "never reached: secret");
        JsonObject routine = coverage(chip8("check", file, "--json"))
                .getAsJsonArray("unreached")
                .get(0)
                .getAsJsonObject();
        assertThat(routine.get("address").getAsInt()).isEqualTo(0x206);
        assertThat(routine.get("line").getAsInt()).isEqualTo(2);
    }

    @Test
    void theDataOfABareRomIsNotCountedAsCode() throws IOException {
        JsonObject coverage = coverage(chip8("check", rom("3000 2206 1204 00EE 6161 6262"), "--json"));
        assertThat(coverage.get("instructions").getAsInt()).isEqualTo(4);
        assertThat(coverage.get("executed").getAsInt()).isEqualTo(2);
        assertThat(coverage.getAsJsonArray("unreached"))
                .extracting(place -> place.getAsJsonObject().get("address").getAsInt())
                .containsExactly(0x206);
    }

    @Test
    void aLongListOfRoutinesIsCutShortInTheText() throws IOException {
        String routines = IntStream.range(0, 15)
                .mapToObj(n -> ": f" + n + " f" + (n + 1) + " ; ")
                .collect(Collectors.joining());
        assertThat(chip8("check", source(": main loop again " + routines + ": f15 ;"))
                        .out())
                .contains("f11, f12 and 3 more");
    }
}
