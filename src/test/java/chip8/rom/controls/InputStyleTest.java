package chip8.rom.controls;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import chip8.rom.Role;
import chip8.rom.decide.SettingSources;
import chip8.rom.format.ProgramFiles;
import java.util.Map;
import org.junit.jupiter.api.Test;

class InputStyleTest {
    private static FoundControls find(String source) {
        return FoundControls.in(SettingSources.of(ProgramFiles.parse("game.8o", source.getBytes(UTF_8), true))
                .resolve());
    }

    @Test
    void keysThatComeBackAsDigitsAreTypedAndTheIgnoredOnesDoNotMatter() {
        FoundControls found = find(Games.DIGITS);
        assertThat(found.style()).isEqualTo(InputStyle.DIGITS);
        assertThat(found.keysRead()).isEqualTo(KeySet.DIGITS);
        assertThat(found.roles()).isEmpty();
    }

    @Test
    void keysThatEachDrawAtOneSpotArePlaces() {
        FoundControls found = find(Games.BOARD);
        assertThat(found.style()).isEqualTo(InputStyle.KEYPAD);
        assertThat(found.keysRead()).containsExactly(1, 2, 3, 4, 5, 6, 7, 8, 9);
        assertThat(found.roles()).isEmpty();
    }

    @Test
    void aCursorThatTheSameKeysMoveInEightDirectionsIsSteered() {
        FoundControls found = find("""
                : dot 0x80
                : main i := dot v1 := 30 v2 := 16 loop
                  sprite v1 v2 1 v0 := key sprite v1 v2 1
                  if v0 == 1 then v1 -= 4  if v0 == 4 then v1 -= 4  if v0 == 7 then v1 -= 4
                  if v0 == 3 then v1 += 4  if v0 == 6 then v1 += 4  if v0 == 9 then v1 += 4
                  if v0 == 1 then v2 -= 4  if v0 == 2 then v2 -= 4  if v0 == 3 then v2 -= 4
                  if v0 == 7 then v2 += 4  if v0 == 8 then v2 += 4  if v0 == 9 then v2 += 4
                again
                """);
        assertThat(found.style()).isEqualTo(InputStyle.ROLES);
        assertThat(found.roles()).containsAllEntriesOf(Map.of(Role.UP, 2, Role.DOWN, 8, Role.LEFT, 4, Role.RIGHT, 6));
    }

    @Test
    void aNumberAskedBeforeSteeringDoesNotMakeAGameOfDigits() {
        assertThat(find(Games.PADDLE).style()).isEqualTo(InputStyle.ROLES);
    }

    @Test
    void oneRightDigitAtATimeIsTyped() {
        assertThat(
                        find(": main loop v0 := random 3 v0 += 2 loop if v0 -key then again clear v1 += 1 i := hex v1 sprite v2 v2 5 again")
                                .style())
                .isEqualTo(InputStyle.DIGITS);
    }

    @Test
    void aProgramWithoutKeysHasNone() {
        assertThat(find(": main loop v0 += 1 again").style()).isEqualTo(InputStyle.NONE);
    }
}
