package chip8.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the scripts in roms/tests, and shows that each notices when a rule of its game is broken. */
class GameRulesTest extends Shell {
    private static final Path ROMS = Path.of("roms");

    static Path[] games() throws IOException {
        try (Stream<Path> files = Files.list(ROMS)) {
            return files.filter(file -> file.toString().endsWith(".8o")).toArray(Path[]::new);
        }
    }

    @ParameterizedTest
    @MethodSource("games")
    void eachGamePassesItsTests(Path game) {
        Result result = chip8("test", game);
        assertThat(result.err()).isEmpty();
        assertThat(result.status()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bricks | paddle    | if v0 == 58 then return       | if v0 == 56 then return
            bricks | paddle    | if v0 == 254 then return      | if v0 == 0 then return
            bricks | brick     | score += 1                    | score += 2
            bricks | brick     | dy =- vf                      | dy := -1
            bricks | lost-ball | balls -= 1                    | balls -= 2
            bricks | lost-ball | while balls != 0              | while balls != 9
            rally  | paddles   | if v0 == 27 then return       | if v0 == 29 then return
            rally  | paddles   | if players == 2 begin         | if players == 3 begin
            rally  | return    | dx =- vf                      | dx := 2
            rally  | return    | 1 2 4 5                       | 1 2 4 4
            rally  | match     | if v0 > 7 then return         | if v0 > 8 then return
            rally  | match     | while left-score != 7         | while left-score != 8
            keypad | keys      | if held != 0 then buzzer      | if held == 1 then buzzer
            keypad | keys      | held -= 1                     | held := 0
            keypad | light     | v0 := 44                      | v0 := 45
            grotto | steering  | ship-y += 2                   | ship-y += 0
            grotto | steering  | if vf != 0 then return        | if vf == 2 then return
            grotto | progress  | then pace := 4                | then pace := 5
            grotto | progress  | gap -= 1                      | gap -= 0
            grotto | way-out   | :const WAY-OUT 200            | :const WAY-OUT 201
            viper  | steering  | if v0 == 16 then              | if v0 == 17 then
            viper  | steering  | if v0 == 13 then              | if v0 == 12 then
            viper  | fruit     | grow += 2                     | grow += 1
            viper  | fruit     | :const GOAL 50                | :const GOAL 51
            viper  | wall      | v2 := 31  put-rock            | v2 := 30  put-rock
            """)
    void aBrokenRuleFailsItsTest(String game, String test, String rule, String broken) throws IOException {
        String text = Files.readString(ROMS.resolve(game + ".8o"));
        assertThat(text).containsOnlyOnce(rule);
        // A failure leaves pictures beside the script.
        try (Stream<Path> files = Files.list(ROMS.resolve("tests").resolve(game))) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
        Result result = chip8("test --frames 3000", source(text.replace(rule, broken)), folder.resolve(test + ".test"));
        assertRefused(result, 1, test + ".test:");
    }
}
