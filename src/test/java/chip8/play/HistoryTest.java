package chip8.play;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.Programs;
import chip8.core.Cpu;
import chip8.core.Draft;
import chip8.core.Interpreter;
import chip8.core.Platform;
import chip8.core.Speed;
import chip8.core.State;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A game so fast that a state is kept in every frame, with room for about 20 of them. */
class HistoryTest {
    private static final int TICKS_A_FRAME = 500_000;
    private static final long ROOM = 30_000;

    private final Cpu cpu = new Cpu(Platform.CHIP8).with(Speed.perFrame(TICKS_A_FRAME));
    private final Timeline timeline =
            new Timeline(cpu, Programs.boot(cpu, "7001 E19E 7201 8324 1200"), Interpreter.INSTANCE, ROOM);
    private final List<State> seen = new ArrayList<>(List.of(timeline.now()));

    private void play(int frames) {
        for (int frame = 0; frame < frames; frame++) {
            timeline.advance(frame % 3 == 0 ? 1 : 0, Integer.MAX_VALUE);
            seen.add(timeline.now());
            assertThat(timeline.history().bytes()).isLessThanOrEqualTo(ROOM);
        }
    }

    /** The latest first. */
    private List<Long> keptFrames() {
        return timeline.history().stretchesBefore(timeline.tick()).stream()
                .map(stretch -> stretch.from().clock().frame())
                .toList();
    }

    @Test
    void nothingIsThinnedWhileThereIsRoom() {
        play(5);
        assertThat(keptFrames()).containsExactly(4L, 3L, 2L, 1L, 0L);
    }

    @Test
    void theOlderPastIsThinnedToTwiceASecondBeforeAnyOfItIsForgotten() {
        play(80);
        assertThat(keptFrames()).startsWith(79L, 78L, 77L, 76L).endsWith(60L, 30L, 0L);
    }

    @Test
    void aMomentThatWasThinnedOutComesBackWithItsKeys() {
        play(40);
        assertThat(keptFrames()).doesNotContain(7L);
        timeline.seekFrame(7);
        assertThat(timeline.now()).isEqualTo(seen.get(7));
    }

    @Test
    void anEditIsNeverThinnedOut() {
        play(3);
        Draft edited = new Draft(timeline.cpu(), timeline.now());
        edited.v[9] = 0x42;
        timeline.edit(edited.freeze());
        play(40);
        assertThat(keptFrames()).endsWith(3L, 0L);
        timeline.seekFrame(5);
        assertThat(timeline.now().v().get(9)).isEqualTo(0x42);
    }
}
