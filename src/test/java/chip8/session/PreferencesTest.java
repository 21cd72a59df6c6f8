package chip8.session;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.rom.Choices;
import chip8.store.Setting;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PreferencesTest extends Windowless {
    @Test
    void aGamesKeysLieOverTheUsersAndThoseOverTheDefaults() throws IOException {
        launch(counter(), Choices.NONE.withKeys(Map.of("Up", 1)));
        session.storage().set(Setting.KEYS, Map.of("Up", 2, "Down", 3));
        KeyMap keys = KeyMap.forGame(session.storage().settings(), game());
        assertThat(List.of("Up", "Down", "Left", "K"))
                .map(name -> keys.keyOf(name, name))
                .containsExactly(1, 3, 7, Choices.UNBOUND);
        assertThat(KeyMap.general(session.storage().settings()).controlsOf(2)).containsExactly("2", "Up");
    }

    @Test
    void aControlFollowsItsStandInUnlessItIsListed() {
        assertThat(KeyMap.DEFAULTS.keyOf("Pad 2 A", "Pad A")).isEqualTo(6);
        KeyMap unbound = KeyMap.DEFAULTS.with(Map.of("Pad 2 A", Choices.UNBOUND));
        assertThat(unbound.keyOf("Pad 2 A", "Pad A")).isEqualTo(Choices.UNBOUND);
    }

    @Test
    void theMuteFlagHoldsUntilTheUserSwitchesSoundOn() throws IOException {
        launch(counter());
        session.storage().set(Setting.VOLUME, 25);
        Volume volume = new Volume(session.storage(), session.notices(), true);
        assertThat(volume.gain()).isZero();
        volume.toggleMute();
        assertThat(volume.gain()).isEqualTo(0.25f);
        volume.toggleMute();
        assertThat(session.storage().settings().get(Setting.MUTED)).isTrue();
    }
}
