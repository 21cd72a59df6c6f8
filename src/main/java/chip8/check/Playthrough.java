package chip8.check;

import chip8.play.Boot;
import chip8.play.Press;
import chip8.play.Timeline;
import chip8.rom.Setup;
import java.util.ArrayList;
import java.util.Comparator;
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
        int end = (int) Math.min(keys.length, moment.frame() + 1);
        List<Press> presses = new ArrayList<>();
        for (int key = 0; key < setup.platform().keyCount(); key++) {
            int held = 0;
            for (int frame = 0; frame <= end; frame++) {
                if (frame < end && (keys[frame] >> key & 1) != 0) {
                    held++;
                } else if (held > 0) {
                    presses.add(new Press(key, frame - held, held));
                    held = 0;
                }
            }
        }
        presses.sort(Comparator.comparingLong(Press::first));
        return presses;
    }

    /** A new timeline that has the moment in its history, and the step after it too. */
    public Timeline playThrough(Finding.Moment moment) {
        Timeline timeline = boot.timeline(setup, boot.state(setup));
        timeline.playTo(moment.tick() + 1, frame -> frame < keys.length ? keys[(int) frame] : 0);
        return timeline;
    }
}
