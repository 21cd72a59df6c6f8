package chip8.check;

import chip8.analysis.Trial;
import chip8.core.Cpu;
import chip8.core.Interpreter;
import chip8.core.MachineView;
import chip8.core.State;
import chip8.core.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the keys of a run. From where the run stands it tries several stretches of seeded play, and goes on with the one that
 * reaches the most new code. The run that went furthest is the answer, even if it ended the game. Its effort is counted in instructions and frames, so the keys are the same every time.
 */
final class Explorer {
    private static final int STRETCH_FRAMES = 360;
    private static final int MIN_TRIES = 3;
    private static final int MAX_TRIES = 64;
    private static final int MAX_RETREATS = 8;

    /** A fast game gets fewer tries at each choice, and so has effort left for later ones. */
    private static final long EFFORT_OF_A_CHOICE = 600_000;

    private static final long MAX_EFFORT = 20_000_000;

    /** For loading and freezing the machine. */
    private static final int EFFORT_OF_A_STRETCH = 1000;

    /** In instructions. A frame takes time even if the game only waits in it. */
    private static final int EFFORT_OF_A_FRAME = 20;

    /** MegaChip's pictures are 24 times as large, and in colour. */
    private static final int EFFORT_OF_A_MEGA_FRAME = 10_000;

    /** For how many frames the players tend to keep a key: menus want taps, and a walk wants a long press. */
    private static final int[] PATIENCE = {SeededPlayer.USUAL_PATIENCE, 3, 40};

    /** A crash is what a check looks for. Any other end of the game leaves no more to see, so the later the better. */
    private static final Comparator<Stretch> PROMISE = Comparator.comparing(Stretch::crashes)
            .thenComparing(Stretch::goesOn)
            .thenComparingInt(stretch -> stretch.goesOn() ? 0 : stretch.keys().length)
            .thenComparingInt(stretch -> stretch.newCode().cardinality());

    /**
     * What a player's keys led to.
     *
     * @param fruitful the frames in which new code ran
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and the keys are never changed.
    private record Stretch(int[] keys, BitSet newCode, BitSet fruitful, boolean asksForKeys, Trial.Outcome outcome) {
        boolean crashes() {
            return outcome.faulted();
        }

        /** Stops short of the last new code, which may be a way back to the start, and of an end that may yet be avoided. */
        int framesToKeep() {
            if (!goesOn()) {
                return keys.length / 2;
            }
            if (fruitful.isEmpty() || !asksForKeys) {
                return keys.length;
            }
            int last = fruitful.length() - 1;
            return 1 + (fruitful.cardinality() > 1 ? fruitful.previousSetBit(last - 1) : last);
        }

        boolean goesOn() {
            return outcome.stop() == Trial.Stop.LIMIT || outcome.stop() == Trial.Stop.ASKED;
        }
    }

    /** A place in a run, with the keys that lead there from the place before, and all the code that has run on the way. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and the keys are never changed.
    private record Place(@Nullable Place before, int[] keys, int frames, BitSet code, State state) {
        Place after(Stretch stretch) {
            BitSet all = (BitSet) code.clone();
            all.or(stretch.newCode());
            return new Place(
                    this,
                    stretch.keys(),
                    frames + stretch.keys().length,
                    all,
                    stretch.outcome().state());
        }

        /** The latest place on the way that is so many frames earlier, or else the first. */
        Place back(int distance) {
            Place place = this;
            while (place.before != null && frames - place.frames < distance) {
                place = place.before;
            }
            return place;
        }

        int[] keysFromStart() {
            int[] all = new int[frames];
            for (Place place = this; place != null; place = place.before) {
                System.arraycopy(place.keys, 0, all, place.frames - place.keys.length, place.keys.length);
            }
            return all;
        }
    }

    private final Trial trial;
    private final Random seeds;
    private final long maxTicks;
    private Place now;
    private Place furthest;
    private int polled;
    private boolean takesKeys;
    private long effort;

    private Explorer(Cpu cpu, State first, long maxTicks) {
        this.maxTicks = maxTicks;
        trial = new Trial(cpu, first, Interpreter.INSTANCE);
        seeds = new Random(trial.machine().random());
        now = new Place(null, new int[0], 0, new BitSet(), first);
        furthest = now;
    }

    /** The keypad in each of the first frames. There are fewer than asked for if the game or the effort ends sooner. */
    static int[] keys(Cpu cpu, State first, int frames, long maxTicks) {
        return new Explorer(cpu, first, maxTicks).explore(frames).keysFromStart();
    }

    private Place explore(int frames) {
        int retreats = 0;
        while (retreats <= MAX_RETREATS
                && now.frames() < frames
                && now.state().clock().ticks() < maxTicks
                && effort < MAX_EFFORT) {
            Stretch best = Collections.max(tries(Math.min(STRETCH_FRAMES, frames - now.frames())), PROMISE);
            if (best.crashes() || (!best.goesOn() && !takesKeys)) {
                return now.after(best);
            }
            int kept = best.framesToKeep();
            if (kept == 0) {
                // The game is lost whatever is pressed.
                now = now.back(STRETCH_FRAMES);
                retreats++;
            } else {
                now = now.after(kept == best.keys().length ? best : play(kept, frame -> best.keys()[frame]));
            }
        }
        return furthest.code().cardinality() > now.code().cardinality() ? furthest : now;
    }

    private List<Stretch> tries(int frames) {
        List<Stretch> tries = new ArrayList<>();
        long enough = effort + EFFORT_OF_A_CHOICE;
        boolean keysMatter = true;
        while (keysMatter && tries.size() < (effort < enough ? MAX_TRIES : MIN_TRIES)) {
            SeededPlayer player = new SeededPlayer(seeds.nextInt(), PATIENCE[tries.size() % PATIENCE.length]);
            Stretch stretch = play(frames, frame -> player.next(trial.machine(), polled));
            tries.add(stretch);
            keysMatter = stretch.asksForKeys();
            takesKeys |= keysMatter;
            Place end = now.after(stretch);
            furthest = end.code().cardinality() > furthest.code().cardinality() ? end : furthest;
        }
        return tries;
    }

    private Stretch play(int frames, Trial.Keys keys) {
        Notes notes = new Notes(frames);
        Trial.Limit limit =
                new Trial.Limit(frames, maxTicks - now.state().clock().ticks());
        Trial.Outcome outcome = trial.run(now.state(), limit, frame -> notes.keys[frame] = keys.in(frame), notes);
        effort += EFFORT_OF_A_STRETCH + notes.spent(trial.machine());
        polled |= trial.machine().keysPolled();
        return new Stretch(
                Arrays.copyOf(notes.keys, notes.frames), notes.newCode, notes.fruitful, notes.asked, outcome);
    }

    /** Watches one stretch. */
    private final class Notes implements Trial.CloseWatcher {
        private final int[] keys;
        private final BitSet newCode = new BitSet();
        private int frames;
        private final BitSet fruitful = new BitSet();
        private long effortOfFrames;
        private boolean asked;

        Notes(int maxFrames) {
            keys = new int[maxFrames];
        }

        @Override
        public void after(Trial running, int address, int word) {
            if (!now.code().get(address) && !newCode.get(address)) {
                newCode.set(address);
                fruitful.set(frames);
            }
        }

        @Override
        public void afterFrame(Trial running) {
            MachineView machine = running.machine();
            frames++;
            effortOfFrames += machine.isMegaMode() ? EFFORT_OF_A_MEGA_FRAME : EFFORT_OF_A_FRAME;
            asked |= machine.keysPolled() != 0 || machine.status() instanceof Status.Waiting;
            // Not a limit of the trial, which would end the stretch in the middle of a frame.
            if (spent(machine) > EFFORT_OF_A_CHOICE) {
                running.stop();
            }
        }

        long spent(MachineView machine) {
            return machine.ticks() - now.state().clock().ticks() + effortOfFrames;
        }
    }
}
