package chip8.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import chip8.core.Cells;
import chip8.core.Platform;
import chip8.core.State;
import chip8.io.UnusableException;
import chip8.play.Boot;
import chip8.play.EngineChoice;
import chip8.play.Playback;
import chip8.play.Recordings;
import chip8.play.Timeline;
import chip8.rom.Choices;
import chip8.rom.Program;
import chip8.rom.ReasonedChoices;
import chip8.rom.Recording;
import chip8.rom.Setup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReplayFileTest {
    /** Adds a random number to V2 for as long as key 5 is down. */
    private static final Program GAME = new Program("sum.ch8", HexFormat.of().parseHex("6005c1ffe0a182141202"));

    private static final Boot POKED = new Boot(null, Map.of(0x300, 7), EngineChoice.INTERPRETER, null);

    private static Setup on(String platform) {
        return Setup.of(GAME, ReasonedChoices.of(Choices.NONE.withPlatform(Platform.named(platform)), "the test"));
    }

    private static Timeline played(Setup setup, State first) {
        Timeline timeline = POKED.timeline(setup, first);
        timeline.playTo(first.clock().ticks() + 20_003, frame -> frame % 7 < 3 ? 1 << 5 : 0);
        return timeline;
    }

    private static Recording throughAFile(Setup setup, Timeline timeline) {
        return ReplayFile.parse(ReplayFile.bytes(Recordings.of(setup, POKED, timeline), GAME), "a.replay", GAME);
    }

    private static State endOf(Recording recording) {
        Playback playback = new Playback(recording);
        return playback.played(playback.setup(on("chip48")), Boot.FRESH).now();
    }

    @ParameterizedTest
    @ValueSource(strings = {"chip8", "vip", "xochip", "megachip"})
    void aRunFromPowerOnNeedsNoState(String platform) {
        Setup setup = on(platform);
        State first = POKED.state(setup).withFlags(Cells.of(9, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1));
        Timeline timeline = played(setup, first);
        Recording recording = throughAFile(setup, timeline);
        assertThat(recording.beginning()).isInstanceOf(Recording.PowerOn.class);
        assertThat(endOf(recording)).isEqualTo(timeline.now());
    }

    @ParameterizedTest
    @ValueSource(strings = {"chip8", "vip", "xochip", "megachip"})
    void aResumedRunCarriesItsFirstState(String platform) {
        Setup setup = on(platform);
        Timeline timeline = played(setup, played(setup, POKED.state(setup)).now());
        assertThat(endOf(throughAFile(setup, timeline))).isEqualTo(timeline.now());
    }

    @Test
    void itReachesFromTheLastEditToTheCurrentMoment() {
        Setup setup = on("chip8");
        Timeline timeline = played(setup, POKED.state(setup));
        timeline.seek(1000);
        timeline.edit(timeline.now().withMemory(timeline.now().memory().with(0x207, new byte[] {0x15})));
        timeline.playTo(5000, frame -> 1 << 5);
        timeline.seek(4001);
        assertThat(endOf(throughAFile(setup, timeline))).isEqualTo(timeline.now());
    }

    @Test
    void theCacheKeepsTheNewestOfItsOwnFiles(@TempDir Path folder) throws IOException {
        Home home = new Home(folder);
        Path replays = Files.createDirectories(home.cache().resolve("replays"));
        for (int age = 0; age <= ReplayCache.MAX_FILES; age++) {
            String name = age == ReplayCache.MAX_FILES ? "mine.replay" : "00000000-%08d.replay".formatted(age);
            Files.setLastModifiedTime(
                    Files.createFile(replays.resolve(name)), FileTime.from(20_000 - age, TimeUnit.HOURS));
        }
        Setup setup = on("chip8");
        Path kept = new ReplayCache(home).keep(Recordings.of(setup, POKED, played(setup, POKED.state(setup))), GAME);
        assertThat(replays.toFile().list())
                .contains(
                        "mine.replay", "00000000-00000498.replay", kept.toFile().getName())
                .doesNotContain("00000000-00000499.replay");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"version\": 1|\"version\": 2|newer chip8 (format 2)",
                "chip8 replay|other|is no replay",
                "\"seed\"|\"sead\"|neither a \"seed\" nor a \"state\"",
                "\"platform\"|\"platfrom\"|names no platform",
                "0x0300|0x1000|from 0 to 4095",
                " 3:0x0| 0:0x0|is not a whole number from 1",
                " 3:0x0| 3:0x10000|from 0 to 65535",
                " 3:0x0| 3|FRAME:KEYS",
                "\"frames\": \\d+|\"frames\": 10000001|within 10000000 frames"
            })
    void damageIsNamed(String sound, String damaged, String message) {
        Setup setup = on("chip8");
        Recording recording = Recordings.of(setup, POKED, played(setup, POKED.state(setup)));
        String text = new String(ReplayFile.bytes(recording, GAME), UTF_8).replaceFirst(sound, damaged);
        assertThatThrownBy(() -> ReplayFile.parse(text.getBytes(UTF_8), "a.replay", GAME))
                .isInstanceOf(UnusableException.class)
                .hasMessageStartingWith("a.replay")
                .hasMessageContaining(message);
    }
}
