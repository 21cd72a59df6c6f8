package chip8.rom.controls;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import chip8.core.Platform;
import chip8.rom.Choices;
import chip8.rom.Program;
import chip8.rom.ReasonedChoices;
import chip8.rom.Role;
import chip8.rom.Setup;
import chip8.rom.format.ProgramFiles;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FoundControlsTest {
    private static final String TITLE = "clear v0 := key ";
    private static final String FIRE = "fire";

    /** A statement for each key, run once in each pass of a loop that shows a dot at v1, v2 and another at v3, v4. */
    private static String game(String start, String... keysAndStatements) {
        StringBuilder source = new StringBuilder(
                ": dot 0x80 : fire v6 := v1 v6 += 3 sprite v6 v2 1 sprite v6 v2 1 ; : fire-2 v6 := v3 v6 -= 3 sprite v6 v4 1 sprite v6 v4 1 ; : score v6 := 63 v7 := 31 sprite v6 v7 1 ; : main "
                        + start + " v1 := 10 v2 := 12 v3 := 50 v4 := 12 i := dot ");
        source.append("loop sprite v1 v2 1 sprite v3 v4 1 sprite v1 v2 1 sprite v3 v4 1 ");
        for (String entry : keysAndStatements) {
            source.append("v0 := 0x%s if v0 key then %s ".formatted(entry.substring(0, 1), entry.substring(2)));
        }
        return source + "again";
    }

    private static FoundControls find(String source, Choices given) {
        Program program = ProgramFiles.parse("game.8o", source.getBytes(UTF_8), true);
        return FoundControls.in(Setup.of(program, ReasonedChoices.of(given.withPlatform(Platform.CHIP8), "")));
    }

    private static Map<Role, Integer> roles(String source) {
        return find(source, Choices.NONE).roles();
    }

    @Test
    void unusualKeysAreKnownByTheWayTheyMoveASprite() {
        assertThat(roles(game(TITLE, "A v1 -= 1", "3 v1 += 1", "0 v2 -= 1", "D v2 += 1", "E " + FIRE)))
                .isEqualTo(Map.of(Role.LEFT, 0xA, Role.RIGHT, 3, Role.UP, 0, Role.DOWN, 0xD, Role.ACTION, 0xE));
    }

    @Test
    void movementBeatsTheUsualLayout() {
        assertThat(roles(game("", "4 " + FIRE, "5 v1 -= 1", "6 v1 += 1")))
                .isEqualTo(Map.of(Role.LEFT, 5, Role.RIGHT, 6, Role.ACTION, 4));
        assertThat(roles(game("", "2 v2 += 1", "8 v2 -= 1"))).isEqualTo(Map.of(Role.UP, 8, Role.DOWN, 2));
    }

    @Test
    void withoutMovementTheKeysReadDecide() {
        assertThat(roles(game("", "2 v5 += 1", "4 v6 += 1", "6 v7 += 1", "8 v8 += 1", "5 v9 += 1")))
                .isEqualTo(Map.of(Role.UP, 2, Role.LEFT, 4, Role.RIGHT, 6, Role.DOWN, 8, Role.ACTION, 5));
    }

    @Test
    void keysThatMoveAnotherSpriteAreTheSecondPlayers() {
        assertThat(roles(game("", "1 v2 -= 2", "4 v2 += 2", "C v4 -= 2", "D v4 += 2")))
                .isEqualTo(Map.of(Role.UP, 1, Role.DOWN, 4, Role.PLAYER_2_UP, 0xC, Role.PLAYER_2_DOWN, 0xD));
    }

    @Test
    void aKeyAloneIsAButtonEvenIfItMovesASprite() {
        assertThat(roles(game("", "0 v2 -= 1"))).isEqualTo(Map.of(Role.ACTION, 0));
    }

    @Test
    void keysThatFx0aTakesAreToldApartByTheCodeThatTheyRun() {
        FoundControls found = find(
                ": dot 0x80 : main i := dot v1 := 30 loop sprite v1 v2 1 v0 := key sprite v1 v2 1 if v0 == 1 then v1 -= 1 if v0 == 2 then v1 += 1 again",
                Choices.NONE);
        assertThat(found.roles()).isEqualTo(Map.of(Role.LEFT, 1, Role.RIGHT, 2));
        assertThat(found.keysRead()).isEqualTo(new KeySet(0b110));
        assertThat(found.reason()).contains("reads 1 2", "1 left");
    }

    @Test
    void directionsAreThoseOfTheTurnedPicture() {
        assertThat(find(game("", "A v1 -= 1", "B v1 += 1"), Choices.NONE.withRotation(90))
                        .roles())
                .isEqualTo(Map.of(Role.UP, 0xA, Role.DOWN, 0xB));
    }

    @Test
    void keysThatRestartQuitOrLeaveNoSignOnThePlayerGetNoRole() {
        FoundControls found = find(
                game("", "7 v1 -= 1", "9 v1 += 1", "1 jump main", "2 score", "3 v5 += 1", "F 0xFF 0xFF"), Choices.NONE);
        assertThat(found.roles()).isEqualTo(Map.of(Role.LEFT, 7, Role.RIGHT, 9));
        assertThat(found.harmful()).containsExactly(1, 0xF);
        assertThat(found.spare()).containsExactly(2);
        assertThat(found.usual()).containsEntry(Role.ACTION, 6);
    }

    @Test
    void theKeyOfATitleIsNoAction() {
        FoundControls found =
                find(game("v0 := 0xF loop if v0 -key then again", "4 v1 -= 1", "6 v1 += 1"), Choices.NONE);
        assertThat(found.roles()).isEqualTo(Map.of(Role.LEFT, 4, Role.RIGHT, 6));
        assertThat(found.opening().waitsForKey()).isTrue();
    }

    @Test
    void eachPlayerGetsTheKeyThatFiresBesideThem() {
        assertThat(roles(game("", "1 v2 -= 2", "4 v2 += 2", "C v4 -= 2", "D v4 += 2", "5 fire-2", "A fire")))
                .containsEntry(Role.ACTION, 0xA)
                .containsEntry(Role.PLAYER_2_ACTION, 5)
                .doesNotContainKey(Role.SECOND_ACTION);
    }

    @Test
    void keysThatTurnAViewKeepTheirLayoutThoughSpritesGoTheOtherWay() {
        assertThat(roles(game("", "2 v2 += 1", "8 v2 -= 1", "4 v1 += 1", "6 v1 -= 1")))
                .isEqualTo(Map.of(Role.UP, 2, Role.DOWN, 8, Role.LEFT, 4, Role.RIGHT, 6));
    }

    @Test
    void theDirectionAlreadyTravelledIsKnownByItsRegister() {
        String source = """
        : dot 0x80
        : main v1 := 10 v2 := 12 i := dot
        loop
          v5 := 0
          v0 := 0xA if v0 key then v5 := 1  v0 := 0xB if v0 key then v5 := 2
          v0 := 0xC if v0 key then v5 := 3  v0 := 0xD if v0 key then v5 := 0
          if v5 == 0 then v1 += 1  if v5 == 1 then v2 -= 1  if v5 == 2 then v2 += 1  if v5 == 3 then v1 -= 1
          sprite v1 v2 1 sprite v1 v2 1
        again
        """;
        assertThat(roles(source)).isEqualTo(Map.of(Role.UP, 0xA, Role.DOWN, 0xB, Role.LEFT, 0xC, Role.RIGHT, 0xD));
    }

    @Test
    void keysThatPlayNeverReachesAreGuessedFromTheCode() {
        FoundControls found = find(
                game(
                        "v8 := 200 loop v0 := 255 delay := v0 loop v0 := delay if v0 != 0 then again v8 -= 1 if v8 != 0 then again",
                        "7 v1 -= 1",
                        "9 v1 += 1"),
                Choices.NONE);
        assertThat(found.roles()).isEqualTo(Map.of(Role.LEFT, 7, Role.RIGHT, 9));
        assertThat(found.guessed()).containsExactly(Role.LEFT, Role.RIGHT);
    }

    @Test
    void twoKeysSideBySideThatChangeOneHeadingAreLeftAndRight() {
        String source = """
        : dot 0x80
        : main i := dot loop
          v0 := 9 if v0 key then v5 += 1  v0 := 8 if v0 key then v5 -= 1
          i := hex v5 sprite v1 v2 5 sprite v1 v2 5
        again
        """;
        assertThat(roles(source)).isEqualTo(Map.of(Role.LEFT, 8, Role.RIGHT, 9));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ": main loop again",
                ": main loop v0 += 1 again",
                ": main 0xFF 0xFF",
                ": main loop v0 := key again"
            })
    void aProgramWithNoKeysOfItsOwnHasNoRoles(String source) {
        assertThat(roles(source)).isEmpty();
    }
}
