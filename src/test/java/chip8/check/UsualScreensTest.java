package chip8.check;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.Programs;
import chip8.core.Cpu;
import chip8.core.Platform;
import chip8.core.Screen;
import chip8.core.State;
import chip8.debug.Replay;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UsualScreensTest {
    @ParameterizedTest
    @ValueSource(longs = {0, 20_000, UsualScreens.MAX_BYTES})
    void givesEveryScreenHoweverFewAreKept(long maxBytes) {
        Cpu cpu = new Cpu(Platform.CHIP8);
        State first = Programs.boot(cpu, "F20A C03F F229 D015 1200");
        ObjIntConsumer<Replay> play = (replay, frame) -> replay.advance(frame % 2 << frame % 15, Long.MAX_VALUE);
        UsualScreens screens = new UsualScreens(cpu, play, maxBytes);
        Replay usual = Replay.unobserved(cpu, first);
        List<Screen> expected = new ArrayList<>();
        for (int frame = 0; frame < 100; frame++) {
            play.accept(usual, frame);
            screens.add(usual.machine());
            expected.add(usual.machine().screen());
        }
        assertThat(new HashSet<>(expected)).hasSizeGreaterThan(20);
        for (int trial = 0; trial < 2; trial++) {
            assertThat(IntStream.range(0, 100).mapToObj(screens.fromStart())).containsExactlyElementsOf(expected);
        }
    }
}
