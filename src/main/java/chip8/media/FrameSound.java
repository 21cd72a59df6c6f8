package chip8.media;

import chip8.core.Cells;
import chip8.core.Memory;
import chip8.core.Platform;
import chip8.core.Sound;
import chip8.core.State;
import chip8.core.sound.Sample;
import org.jspecify.annotations.Nullable;

/**
 * All that there is to hear in one frame.
 *
 * @param buzzerHertz the tone, unless the buzzer has a pattern
 * @param passage the part of a MegaChip sample that plays, if any does
 * @param length in samples at {@link Synth#RATE}
 */
public record FrameSound(
        Sound buzzer, double buzzerHertz, @Nullable Passage passage, int length) {
    public static final FrameSound SILENCE = new FrameSound(new Sound(false, Cells.EMPTY, 0), 0, null, 0);

    /** A sample from some moment on, which is counted from its start at {@link Synth#RATE}. */
    record Passage(Sample sample, Memory memory, long elapsed) {
        Passage after(int samples) {
            return new Passage(sample, memory, elapsed + samples);
        }
    }

    /** The sound of the frame that ended in this state. */
    public static FrameSound of(Platform platform, State state) {
        int length = Synth.RATE / platform.framesPerSecond();
        return new FrameSound(
                state.sound(), platform.buzzer().hertz(state.sound().pitch()), passageIn(state, length), length);
    }

    private static @Nullable Passage passageIn(State state, int frameLength) {
        Sample sample = state.sound().sample();
        if (sample == null) {
            return null;
        }
        long elapsed = (state.clock().frame() - 1 - sample.firstFrame()) * frameLength;
        return sample.soundsAt((double) elapsed / Synth.RATE) ? new Passage(sample, state.memory(), elapsed) : null;
    }

    public boolean isAudible() {
        return buzzer.audible() || passage != null;
    }

    /** What is left of it after so many samples. */
    public FrameSound after(int samples) {
        return new FrameSound(buzzer, buzzerHertz, passage == null ? null : passage.after(samples), length - samples);
    }

    /** Switched off, but with the same tone to fade out on. */
    public FrameSound released() {
        return new FrameSound(new Sound(false, buzzer.pattern(), buzzer.pitch()), buzzerHertz, null, length);
    }
}
