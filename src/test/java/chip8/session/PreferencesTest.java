package chip8.session;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.session.app.Volume;
import chip8.store.Setting;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class PreferencesTest extends Windowless {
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
