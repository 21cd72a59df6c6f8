package chip8.core;

import chip8.core.sound.Sample;
import org.jspecify.annotations.Nullable;

/**
 * What the speaker does.
 *
 * @param audible whether the last finished frame sounded
 * @param pattern XO-CHIP's 16 bytes of waveform, or none for the plain buzzer
 * @param sample the recording that a MegaChip program last started, if any
 */
public record Sound(
        boolean audible,
        Cells pattern,
        int pitch,
        @Internal @Nullable Sample sample) {
    /** With no sample. */
    public Sound(boolean audible, Cells pattern, int pitch) {
        this(audible, pattern, pitch, null);
    }

    @Internal
    public Sound {
        State.require((pattern.size() == 0 || pattern.size() == 16) && pattern.allBelow(256), "a pattern is 16 bytes");
        State.require(pitch >>> 8 == 0, "the pitch is a byte");
    }

    /** The rate at which the pattern plays. */
    public double bitsPerSecond() {
        return 4000 * StrictMath.pow(2, (pitch - 64) / 48.0);
    }
}
