package chip8.play;

/**
 * Says when frames are due by a monotonic clock. Vsync is no clock: monitors differ, and drivers ignore it. All times
 * are in nanoseconds.
 */
public final class Pacer {
    private static final long SECOND = 1_000_000_000;
    private static final long MILLISECOND = 1_000_000;

    /** Slight lateness is made up by this much in each frame, which nobody sees. */
    private static final long GAIN_PER_FRAME = 1_200_000;

    private static final long SLIGHT_LATENESS = 25 * MILLISECOND;

    /** Loading the rest of the program stalls the first frames, so there more lateness counts as slight. */
    private static final long SLIGHT_LATENESS_AT_START = 400 * MILLISECOND;

    private static final int STARTING_FRAMES = 360;

    /** A frame that is later than this has stalled. */
    private static final long STALL = 50 * MILLISECOND;

    /** When the next frame would begin if none had been late. */
    private long scheduled;

    /** When the next frame is to begin: after its scheduled time, while lateness is being made up. */
    private long due;

    private long framesBegun;

    public Pacer(long now) {
        restart(now);
    }

    public long nanosUntilDue(long now) {
        return due - now;
    }

    /** Notes that the frame that was due begins now. */
    public void begin(long now, int framesPerSecond) {
        long period = SECOND / framesPerSecond;
        long lateness = now - scheduled;
        long slight = framesBegun < STARTING_FRAMES ? SLIGHT_LATENESS_AT_START : SLIGHT_LATENESS;
        framesBegun++;
        if (lateness <= slight) {
            catchUpGently(period, lateness);
        } else if (lateness <= STALL) {
            catchUpAtOnce(period);
        } else {
            // The lost time is dropped, so that the game never races.
            restart(now + period);
        }
    }

    private void catchUpGently(long period, long lateness) {
        scheduled += period;
        due = scheduled + Math.max(0, lateness - GAIN_PER_FRAME);
    }

    private void catchUpAtOnce(long period) {
        scheduled += period;
        due = scheduled;
    }

    /** Forgets all lateness, as after a rest in which no frame was due. */
    public void restart(long nextFrame) {
        scheduled = nextFrame;
        due = nextFrame;
    }
}
