package chip8.media;

import chip8.core.sound.Sample;
import chip8.media.FrameSound.Passage;
import org.jspecify.annotations.Nullable;

/** Plays MegaChip's samples at {@link Synth#RATE}. Where one starts, stops or jumps, the step is spread out, so nothing clicks. */
final class SampleVoice {
    private static final double AMPLITUDE = 0.5 * Short.MAX_VALUE;
    private static final int RAMP_SAMPLES = Synth.RATE / 500;

    private @Nullable Sample playing;
    private long nextElapsed;
    private double level;

    /** The height of the last step, and for how much longer a part of it is held back. */
    private double step;

    private int rampLeft;

    boolean isSilent() {
        return playing == null && rampLeft == 0;
    }

    /** Mixes the passage, or the fading of the last one, into other sound. */
    void addTo(short[] out, @Nullable Passage passage) {
        for (int at = 0; at < out.length && (passage != null || !isSilent()); at++) {
            if (passage != null && passage.sample().soundsAt((double) (passage.elapsed() + at) / Synth.RATE)) {
                long elapsed = passage.elapsed() + at;
                moveTo(passage.sample(), elapsed, levelAt(passage, elapsed));
            } else {
                moveTo(null, 0, 0);
            }
            out[at] = (short) Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, out[at] + AMPLITUDE * level));
        }
    }

    private void moveTo(@Nullable Sample sample, long elapsed, double target) {
        boolean goesOn = sample == null ? playing == null : sample.equals(playing) && elapsed == nextElapsed;
        if (!goesOn) {
            step = level - target;
            rampLeft = RAMP_SAMPLES;
        }
        playing = sample;
        nextElapsed = elapsed + 1;
        rampLeft = Math.max(0, rampLeft - 1);
        level = target + step * rampLeft / RAMP_SAMPLES;
    }

    /** A Catmull-Rom curve through the four nearest bytes, which hisses less than straight lines do. */
    private static double levelAt(Passage passage, long elapsed) {
        long position = elapsed * passage.sample().rate();
        long index = position / Synth.RATE;
        double t = (double) (position % Synth.RATE) / Synth.RATE;
        double before = byteAt(passage, index - 1);
        double from = byteAt(passage, index);
        double to = byteAt(passage, index + 1);
        double after = byteAt(passage, index + 2);
        double linear = to - before;
        double square = 2 * before - 5 * from + 4 * to - after;
        double cubic = 3 * (from - to) + after - before;
        return from + t * (linear + t * (square + t * cubic)) / 2;
    }

    /** From -1 to 1. Beyond its ends a loop goes round, and any other sample holds its level. */
    private static double byteAt(Passage passage, long index) {
        Sample sample = passage.sample();
        int offset = sample.loops()
                ? Math.floorMod(index, sample.length())
                : (int) Math.max(0, Math.min(sample.length() - 1, index));
        return (passage.memory().get(sample.address() + offset) - 128) / 128.0;
    }
}
