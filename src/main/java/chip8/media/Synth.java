package chip8.media;

import chip8.core.Cells;
import chip8.core.Sound;

/** Turns {@link FrameSound} into samples. The gain is ramped and the phase is kept, so nothing clicks. */
public final class Synth {
    public static final int RATE = 48_000;

    /** Above this, the overtones of a square wave would fold back as whistles. */
    private static final double HIGHEST_SQUARE_HZ = 3_400;

    private static final double HIGHEST_AUDIBLE_HZ = 20_000;
    private static final double AMPLITUDE = 0.25 * Short.MAX_VALUE;
    private static final double RAMP_STEP = 1 / (0.002 * RATE);
    private static final double LOW_PASS = 0.55;
    private static final double DC_TRACKING = 0.002;
    private static final int OVERSAMPLING = 4;

    private final SampleVoice voice = new SampleVoice();

    /** In cycles of the buzzer, or in whole patterns. */
    private double phase;

    private double gain;
    private double smoothed;
    private double offset;

    public boolean isSilent() {
        return gain == 0 && voice.isSilent();
    }

    public short[] render(FrameSound sound, int samples) {
        short[] out = renderBuzzer(sound.buzzer(), sound.buzzerHertz(), samples);
        voice.addTo(out, sound.passage());
        return out;
    }

    private short[] renderBuzzer(Sound sound, double hertz, int samples) {
        short[] out = new short[samples];
        Cells pattern = sound.pattern();
        double step = (pattern.size() == 0 ? hertz : sound.bitsPerSecond() / 128) / RATE;
        for (int at = 0; at < samples && (sound.audible() || gain > 0); at++) {
            gain = sound.audible() ? Math.min(1, gain + RAMP_STEP) : Math.max(0, gain - RAMP_STEP);
            double level = pattern.size() == 0 ? toneLevel(hertz) : patternLevel(pattern, step);
            phase = (phase + step) % 1;
            smoothed += LOW_PASS * (level - smoothed);
            offset += DC_TRACKING * (smoothed - offset);
            out[at] = (short) (AMPLITUDE * gain * (smoothed - offset));
        }
        if (gain == 0) {
            phase = 0;
            smoothed = 0;
            offset = 0;
        }
        return out;
    }

    private double toneLevel(double hertz) {
        if (hertz > HIGHEST_AUDIBLE_HZ) {
            return 0;
        }
        double sine = StrictMath.sin(2 * Math.PI * phase);
        return hertz > HIGHEST_SQUARE_HZ ? sine : StrictMath.tanh(3 * sine);
    }

    private double patternLevel(Cells pattern, double step) {
        int ones = 0;
        for (int part = 0; part < OVERSAMPLING; part++) {
            int bit = (int) ((phase + step * part / OVERSAMPLING) * 128) & 127;
            ones += pattern.get(bit >> 3) >> (7 - (bit & 7)) & 1;
        }
        return 2.0 * ones / OVERSAMPLING - 1;
    }
}
