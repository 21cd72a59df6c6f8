package chip8.session;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.store.Home;
import chip8.store.Played;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PlayTimesTest extends Windowless {
    private void pass(int seconds, boolean playing) {
        for (int second = 0; second <= seconds; second++) {
            session.keepHouse(nanos + second * SECOND, playing);
        }
        nanos += seconds * SECOND;
    }

    private Duration total() {
        return session.playTimes().of(game().location()).orElseThrow().total();
    }

    @Test
    void playAddsUpOverRunsAndPausesAndSleepDoNotCount() throws IOException {
        launch(counter());
        assertThat(session.playTimes().of(game().location())).isEmpty();
        pass(40, true);
        pass(100, false);
        pass(2, true);
        nanos += 3600 * SECOND;
        pass(3, true);
        assertThat(total()).hasSeconds(45);
        launch(counter());
        pass(5, true);
        assertThat(total()).hasSeconds(50);
    }

    @Test
    void theSampleOfFormat1Opens() {
        assertThat(new Home(Path.of("src/test/resources/format-1")).playLog().read())
                .isEqualTo(Map.of(
                        "/roms/pong.ch8", new Played(Instant.ofEpochSecond(1_798_000_000), Duration.ofSeconds(754))));
    }
}
