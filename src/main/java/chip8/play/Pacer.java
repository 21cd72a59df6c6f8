package chip8.play;

/** Says when frames are due by a monotonic clock. Vsync is no clock: monitors differ, and drivers ignore it. */
public final class Pacer {
    /** Slight lateness is made good by this much in each frame, which nobody sees. */
    private static final long NUDGE_NANOS = 1_200_000;

    private static final long SLIGHT_NANOS = 25_000_000;

    /** Lateness up to this is made good at once; a longer stall is dropped, so the game never races. */
    private static final long MAX_DEBT_NANOS = 50_000_000;

    /** Loading the rest of the program stalls the first frames, so there more lateness counts as slight. */
    private static final long STARTING_SLIGHT_NANOS = 400_000_000;

    private static final int STARTING_FRAMES = 360;

    private long ideal;
    private long due;
    private long frames;

    public Pacer(long now) {
        restart(now);
    }

    public long nanosUntilDue(long now) {
        return due - now;
    }

    /** Notes that the frame that was due begins now. */
    public void begin(long now, int framesPerSecond) {
        long period = 1_000_000_000L / framesPerSecond;
        long debt = now - ideal;
        boolean slight = debt <= (frames++ < STARTING_FRAMES ? STARTING_SLIGHT_NANOS : SLIGHT_NANOS);
        ideal = (slight || debt <= MAX_DEBT_NANOS ? ideal : now) + period;
        due = slight ? ideal + Math.max(0, debt - NUDGE_NANOS) : ideal;
    }

    /** After a rest, in which no frame was due. */
    public void restart(long now) {
        ideal = now;
        due = now;
    }
}
