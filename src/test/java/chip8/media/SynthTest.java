package chip8.media;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.core.Cells;
import chip8.core.Sound;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SynthTest {
    private static final FrameSound BUZZER = new FrameSound(new Sound(true, Cells.EMPTY, 64), 440, null, 800);

    static long risingEdges(short[] samples) {
        return IntStream.range(1, samples.length)
                .filter(at -> samples[at - 1] < 0 && samples[at] >= 0)
                .count();
    }

    @Test
    void aBeepRisesAndFallsWithoutAClick() {
        Synth synth = new Synth();
        short[] on = synth.render(BUZZER, 830);
        short[] off = synth.render(BUZZER.released(), 800);
        assertThat(risingEdges(on)).as("cycles of 440 Hz").isBetween(7L, 8L);
        assertThat(Math.abs(on[0])).isLessThan(100);
        assertThat(Math.abs(on[829])).as("cut off, this would click").isGreaterThan(3000);
        assertThat(Math.abs(off[0] - on[829])).isLessThan(1500);
        assertThat(IntStream.range(1, 800)
                        .map(at -> Math.abs(off[at] - off[at - 1]))
                        .max()
                        .orElseThrow())
                .isLessThan(1500);
        assertThat(Arrays.copyOfRange(off, 100, 800)).containsOnly((short) 0);
    }

    @ParameterizedTest
    @CsvSource({"64, 250", "112, 500", "16, 125"})
    void aPatternPlaysAtItsPitch(int pitch, long hertz) {
        Cells square = Cells.of(IntStream.range(0, 16).map(at -> at % 2 * 0xFF).toArray());
        assertThat(risingEdges(
                        new Synth().render(new FrameSound(new Sound(true, square, pitch), 440, null, 800), Synth.RATE)))
                .isBetween(hertz - 1, hertz + 1);
    }

    @Test
    void thePhaseIsKeptFromFrameToFrame() {
        Synth synth = new Synth();
        synth.render(BUZZER, 800);
        assertThat(new Synth().render(BUZZER, 1600)).endsWith(synth.render(BUZZER, 800));
    }
}
