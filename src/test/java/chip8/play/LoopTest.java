package chip8.play;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class LoopTest {
    @Test
    void smallLatenessIsMadeGoodAndAStallIsDropped() {
        Pacer pacer = new Pacer(0);
        pacer.begin(5_000_000, 60);
        assertThat(pacer.nanosUntilDue(5_000_000)).as("a nudge").isEqualTo(15_466_666);
        for (int frame = 1; frame < 10; frame++) {
            pacer.begin(pacer.nanosUntilDue(0), 60);
        }
        assertThat(pacer.nanosUntilDue(0)).isEqualTo(10 * 16_666_666);
        pacer.begin(2_000_000_000, 60);
        assertThat(pacer.nanosUntilDue(2_000_000_000)).isEqualTo(16_666_666);
    }

    @Test
    void afterTheStartModerateLatenessIsMadeUpAtOnce() {
        Pacer pacer = new Pacer(0);
        for (int frame = 0; frame < 400; frame++) {
            pacer.begin(pacer.nanosUntilDue(0), 50);
        }
        long late = 8_040_000_000L;
        pacer.begin(late, 50);
        assertThat(pacer.nanosUntilDue(late)).isEqualTo(-20_000_000);
    }

    @Test
    void aTapBetweenTwoFramesLastsOneFrame() {
        KeyLatch latch = new KeyLatch();
        latch.press("W", 5);
        latch.release("W");
        assertThat(List.of(latch.take(), latch.take())).containsExactly(0x20, 0);
    }

    @Test
    void aKeyStaysDownWhileAnyOfItsControlsIs() {
        KeyLatch latch = new KeyLatch();
        latch.press("W", 5);
        latch.press("Up", 5);
        latch.take();
        latch.release("W");
        assertThat(latch.take()).isEqualTo(0x20);
        latch.releaseAll();
        assertThat(latch.take()).isZero();
    }
}
