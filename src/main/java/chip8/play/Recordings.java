package chip8.play;

import chip8.core.State;
import chip8.io.UnusableException;
import chip8.rom.Recording;
import chip8.rom.Setup;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.LongToIntFunction;

/** Makes a replay of a run. */
public final class Recordings {
    private Recordings() {}

    /** Up to the timeline's current moment, from as far back as the program alone explains it. */
    public static Recording of(Setup setup, Boot boot, Timeline timeline) {
        History history = timeline.history();
        State first = history.keptAt(history.lastEditAt(timeline.tick()));
        return of(
                setup,
                boot,
                first,
                history::keysIn,
                Recording.End.at(timeline.now().clock()));
    }

    public static Recording of(Setup setup, Boot boot, State first, LongToIntFunction keysInFrame, Recording.End end) {
        if (end.frames() - first.clock().frame() > Recording.MAX_FRAMES) {
            throw tooLong(Recording.MAX_FRAMES + " frames");
        }
        NavigableMap<Long, Integer> keypad = new TreeMap<>();
        int held = 0;
        for (long frame = first.clock().frame(); frame < end.frames(); frame++) {
            int keys = keysInFrame.applyAsInt(frame);
            if (keys != held) {
                keypad.put(frame, keys);
                held = keys;
            }
            if (keypad.size() > Recording.MAX_KEY_CHANGES) {
                throw tooLong(Recording.MAX_KEY_CHANGES + " changes of the keys");
            }
        }
        return new Recording(
                setup.program().sha1(),
                setup.machine().withStart(setup.start()),
                usesFirmware(setup, boot),
                beginning(setup, boot, first),
                keypad,
                end);
    }

    static boolean usesFirmware(Setup setup, Boot boot) {
        return boot.firmware() != null && setup.platform().takesFirmware();
    }

    /** A state is stored only if switching on does not give it. Until the first random number, it holds its seed. */
    private static Recording.Beginning beginning(Setup setup, Boot boot, State first) {
        boolean isFresh = first.clock().ticks() == 0
                && boot.withSeed(first.random())
                        .state(setup)
                        .withFlags(first.flags())
                        .equals(first);
        return isFresh
                ? new Recording.PowerOn(first.random(), boot.pokes(), first.flags())
                : new Recording.Midway(first);
    }

    private static UnusableException tooLong(String limit) {
        return new UnusableException("a replay holds at most " + limit + "; record a shorter run");
    }
}
