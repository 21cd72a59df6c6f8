package chip8.play;

/** Says when frames are due by a monotonic clock. Vsync is no clock: monitors differ, and drivers ignore it. */
public final class Pacer {
    /** Lateness up to this is made good; a longer stall is dropped, so the game never races. */
    private static final long MAX_DEBT_NANOS = 50_000_000;

    /** Loading the rest of the program stalls the first frames, before anyone can be playing. */
    private static final long STARTING_DEBT_NANOS = 400_000_000;

    private static final int STARTING_FRAMES = 60;

    private long due;
    private long frames;

    public Pacer(long now) {
        due = now;
    }

    public long nanosUntilDue(long now) {
        return due - now;
    }

    /** Notes that the frame that was due begins now. */
    public void begin(long now, int framesPerSecond) {
        due = (now - due > (frames++ < STARTING_FRAMES ? STARTING_DEBT_NANOS : MAX_DEBT_NANOS) ? now : due)
                + 1_000_000_000L / framesPerSecond;
    }

    /** After a rest, in which no frame was due. */
    public void restart(long now) {
        due = now;
    }
}
