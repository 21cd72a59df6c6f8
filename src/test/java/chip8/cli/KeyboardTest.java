package chip8.cli;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.rom.Role;
import chip8.rom.controls.Games;
import chip8.store.Home;
import chip8.store.RoleControls;
import chip8.store.Setting;
import chip8.store.Settings;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KeyboardTest extends Shell {
    private static final String INTO_PLAY = "Space@5+3,4@20+3,";

    private JsonObject typed(String source, String keys) throws IOException {
        return chip8("run --headless --frames 120 --dump -", source(source), "--keyboard " + keys)
                .json();
    }

    private JsonObject pressed(String source, String keys) throws IOException {
        return chip8("run --headless --frames 120 --dump -", source(source), "--press " + keys)
                .json();
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "1, 1", "4, 4", "5, 5", "9, 9", "num4, 4", "NUM0, 0", "q, 4", "W, 5"})
    void digitsAreTyped(String key, String digit) throws IOException {
        assertThat(typed(Games.DIGITS, key + "@5+3")).isEqualTo(pressed(Games.DIGITS, digit + "@5+3"));
    }

    @Test
    void spaceStartsFourIsADigitAtThePromptAndInPlayBothHaveTheirUsualKeys() throws IOException {
        assertThat(typed(Games.PADDLE, INTO_PLAY + "Space@40+3,4@50+3,Left@60+9"))
                .isEqualTo(pressed(Games.PADDLE, "F@5+3,4@20+3,6@40+3,C@50+3,7@60+9"));
    }

    @Test
    void aGamepadStartsTheGameAgainWhenItIsBackAtItsTitle() throws IOException {
        assertThat(typed(Games.PADDLE, INTO_PLAY + "1@40+3,PadA@60+3"))
                .isEqualTo(pressed(Games.PADDLE, "F@5+3,4@20+3,1@40+3,F@60+3"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Up", "Left", "Space", "Enter"})
    void arrowsAndActionsNeitherPlaceMarksNorTypeDigits(String key) throws IOException {
        assertThat(typed(Games.BOARD, key + "@5+3")).isEqualTo(pressed(Games.BOARD, "0@500"));
        assertThat(typed(Games.DIGITS, key + "@5+3")).isEqualTo(pressed(Games.DIGITS, "0@500"));
    }

    @Test
    void spaceDoesNotRestartAGameWhoseActionDoesNothingAtTheMoment() throws IOException {
        String game = """
                : dot 0x80
                : main clear v1 := 9 v2 := 9 v3 := 0 v4 := 0 i := dot loop
                  v0 := 1 if v0 key then jump main
                  v0 := 6 if v0 key begin if v3 == 0 then sprite v1 v2 1 v3 := 1 end
                  v4 += 1 if v4 == 20 then sprite v4 v4 1
                again
                """;
        assertThat(typed(game, "Space@5+3,Space@60+3")).isEqualTo(pressed(game, "6@5+3,6@60+3"));
    }

    @Test
    void spaceLeavesAMenuWhoseChoiceTheArrowsChange() throws IOException {
        String game = """
        : dot 0x80
        : main i := dot v1 := 9 v2 := 9
          loop v0 := key if v0 == 7 then sprite v1 v1 1 if v0 == 9 then sprite v3 v3 1 if v0 != 0xA then again
          clear
          loop
            sprite v1 v2 1 v0 := key sprite v1 v2 1
            if v0 == 7 then v1 -= 1  if v0 == 9 then v1 += 1  if v0 == 5 then v2 -= 1  if v0 == 8 then v2 += 1
          again
        """;
        assertThat(typed(game, "Space@5+3")).isEqualTo(pressed(game, "A@5+3"));
    }

    @Test
    void spaceDoesNotGiveTheAnswerThatAGameWaitsFor() throws IOException {
        String quiz =
                ": main loop v0 := random 15 clear i := hex v0 sprite v2 v2 5 loop if v0 -key then again v1 += 1 again";
        assertThat(chip8("info --json", source(quiz)).json().get("input").getAsString())
                .isEqualTo("keypad");
        assertThat(typed(quiz, "Space@5+3")).isEqualTo(pressed(quiz, "0@500"));
    }

    @Test
    void infoNamesTheInputAndTheUsersOwnKeys() throws IOException {
        assertThat(chip8("info --json", source(Games.BOARD)).json().get("input").getAsString())
                .isEqualTo("keypad");
        Settings settings = new Home(folder.resolve("home")).settings();
        settings.set(Setting.KEYS, Map.of("H", 0xB));
        settings.set(
                Setting.ROLE_CONTROLS,
                RoleControls.DEFAULTS.with(Role.LEFT, "N").without("Left"));
        settings.write();
        assertThat(chip8("info --json", source(Games.PADDLE)).out())
                .contains("\"H\":11", "\"N\":7", "\"Left\":-1", "\"Right\":9", "\"input\":\"roles\"");
        assertThat(chip8("info", source(Games.PADDLE)).out()).contains("N=7", "H=B", "your keys for all games");
        assertThat(typed(Games.PADDLE, INTO_PLAY + "Left@60+9"))
                .isEqualTo(pressed(Games.PADDLE, "F@5+3,4@20+3,7@60+9"));
    }

    @Test
    void aWrongKeyOrAWindowIsRefused() throws IOException {
        assertRefused(chip8("run --headless --keyboard Spcae@1", rom("1200")), 2, "there is no key 'Spcae'");
        assertRefused(chip8("run --headless --keyboard Space", rom("1200")), 2, "KEY@FRAME+HOLD");
        assertRefused(chip8("run --keyboard Space@1", rom("1200")), 2, "--headless");
    }
}
