package chip8.check;

import chip8.play.Boot;
import chip8.play.Press;
import chip8.play.Recordings;
import chip8.play.Timeline;
import chip8.rom.Recording;
import chip8.rom.Setup;
import java.util.List;

/** The run that a check played, kept so that it can be played again. */
public final class Playthrough {
    private final Setup setup;
    private final Boot boot;
    private final int[] keys;

    /** With the keypad of each frame. */
    Playthrough(Setup setup, Boot boot, int[] keys) {
        this.setup = setup;
        this.boot = boot;
        this.keys = keys;
    }

    public int frames() {
        return keys.length;
    }

    /** The presses that lead to a moment, in the order in which they begin. */
    public List<Press> pressesUpTo(Finding.Moment moment) {
        return Press.allIn(this::keysIn, Math.min(keys.length, moment.frame() + 1));
    }

    /** A replay that ends at a moment. */
    public Recording recordingUpTo(Finding.Moment moment) {
        return Recordings.of(
                setup, boot, boot.state(setup), this::keysIn, new Recording.End(moment.frame() + 1, moment.tick()));
    }

    private int keysIn(long frame) {
        return frame < keys.length ? keys[(int) frame] : 0;
    }

    /** A new timeline that has the moment in its history, and the step after it too. */
    public Timeline playThrough(Finding.Moment moment) {
        Timeline timeline = boot.timeline(setup, boot.state(setup));
        timeline.playTo(moment.tick() + 1, this::keysIn);
        return timeline;
    }
}
