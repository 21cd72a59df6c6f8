package chip8.rom.controls;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.Programs;
import chip8.core.Platform;
import chip8.rom.Choices;
import chip8.rom.Program;
import chip8.rom.ReasonedChoices;
import chip8.rom.Role;
import chip8.rom.Setup;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GameControlsTest {
    private static GameControls controls(Choices given, Map<Role, Integer> detected, int keysRead) {
        return controls(Platform.CHIP8, given, detected, keysRead);
    }

    private static GameControls controls(Platform platform, Choices given, Map<Role, Integer> detected, int keysRead) {
        Setup setup = Setup.of(
                new Program("game.ch8", Programs.hex("1200")),
                ReasonedChoices.of(given.withPlatform(platform), "the ROM database"));
        return GameControls.of(
                setup,
                new FoundControls(
                        InputStyle.ROLES,
                        detected,
                        Set.of(),
                        new KeySet(keysRead),
                        KeySet.NONE,
                        KeySet.NONE,
                        KeyLayout.OCTO.roles(),
                        Opening.NONE,
                        true,
                        "detected: so"));
    }

    @Test
    void theSecondPlayerHasTheSameKeysOnTheSecondKeypad() {
        Map<Role, Integer> detected = Map.of(Role.UP, 2);
        assertThat(controls(Platform.CHIP8X, Choices.NONE, detected, 1 << 0x12).roles())
                .isEqualTo(Map.of(Role.UP, 2, Role.PLAYER_2_UP, 0x12));
        GameControls notSeenToReadIt = controls(Platform.CHIP8X, Choices.NONE, detected, 0);
        assertThat(notSeenToReadIt.roles()).isEqualTo(detected);
        assertThat(notSeenToReadIt.keyOf(Role.PLAYER_2_UP)).isEqualTo(0x12);
    }

    @Test
    void aRoleOnTheSecondKeypadCountsOnlyWhereThereIsOne() {
        Choices given = Choices.NONE.withRoles(Map.of(Role.PLAYER_2_UP, 0x1F));
        assertThat(controls(Platform.CHIP8X, given, Map.of(), 0).roles()).isEqualTo(given.roles());
        assertThat(controls(given, Map.of(), 0).roles()).isEmpty();
    }

    @Test
    void detectionFillsOnlyWhatIsLeftOpen() {
        GameControls controls = controls(
                Choices.NONE.withRoles(Map.of(Role.LEFT, 4, Role.ACTION, 5)),
                Map.of(Role.LEFT, 1, Role.RIGHT, 6, Role.UP, 5),
                0);
        assertThat(controls.roles()).isEqualTo(Map.of(Role.LEFT, 4, Role.RIGHT, 6, Role.ACTION, 5));
        assertThat(controls.reason()).isEqualTo("the ROM database; the rest detected: so");
    }

    @Test
    void anArrowWithNoRoleDoesNotPressAnotherRolesKey() {
        Choices fallingBlocks =
                Choices.NONE.withRoles(Map.of(Role.LEFT, 5, Role.RIGHT, 6, Role.DOWN, 7, Role.ACTION, 4));
        assertThat(Stream.of(Role.UP, Role.SECOND_ACTION, Role.LEFT).map(controls(fallingBlocks, Map.of(), 0)::keyOf))
                .containsExactly(Choices.UNBOUND, Choices.UNBOUND, 5);
    }

    @Test
    void aRoleThatWasNotSeenKeepsItsUsualKeyUnlessTheGameReadsThatForSomethingElse() {
        GameControls controls = controls(Choices.NONE, Map.of(Role.LEFT, 7, Role.RIGHT, 9), 1 << 8);
        assertThat(controls.keyOf(Role.UP)).isEqualTo(5);
        assertThat(controls.keyOf(Role.DOWN)).isEqualTo(Choices.UNBOUND);
        assertThat(controls.roles()).doesNotContainKey(Role.UP);
    }

    @Test
    void theUserCanTakeARoleAway() {
        Choices chosen = Choices.NONE.withRoles(Map.of(Role.UP, Choices.UNBOUND));
        assertThat(Stream.of(Role.UP, Role.LEFT).map(controls(chosen, Map.of(Role.UP, 5, Role.LEFT, 7), 0)::keyOf))
                .containsExactly(Choices.UNBOUND, 7);
    }

    @Test
    void thereIsASecondPlayerOnlyWhereOneHasARole() {
        assertThat(controls(Choices.NONE, Map.of(Role.UP, 1), 0).hasSecondPlayer())
                .isFalse();
        assertThat(controls(Choices.NONE, Map.of(Role.PLAYER_2_UP, 0xC), 0).hasSecondPlayer())
                .isTrue();
    }

    @Test
    void withoutTrialsInPlayAFreeButtonGetsTheTitlesKey() {
        GameControls controls = controls(Choices.NONE, Map.of(Role.LEFT, 4, Role.RIGHT, 6), 0x8050);
        assertThat(controls.keyOf(Role.ACTION)).isEqualTo(Choices.UNBOUND);
        assertThat(controls.fixedKeyOf(Role.ACTION)).isEqualTo(0xF);
    }
}
