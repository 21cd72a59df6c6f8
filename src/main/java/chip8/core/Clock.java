package chip8.core;

/**
 * Where a state lies in time.
 *
 * @param frame the number of finished frames
 * @param instructions the number of instructions completed
 * @param ticks the number of a debugger's steps: instructions of either CPU, faults, and frames that began with nothing to run
 * @param budget what the frame in progress may still execute (0 where cycles count instead), or {@link #BETWEEN_FRAMES}
 * @param cycles what the host CPU has spent of this frame; any beyond its end pass to the next
 */
public record Clock(long frame, long instructions, long ticks, int budget, int cycles) {
    public static final int BETWEEN_FRAMES = -1;
    static final Clock ZERO = new Clock(0, 0, 0, BETWEEN_FRAMES, 0);

    public Clock {
        State.require(
                frame >= 0 && instructions >= 0 && ticks >= 0 && cycles >= 0 && budget >= BETWEEN_FRAMES,
                "time is not negative");
    }

    public boolean inFrame() {
        return budget != BETWEEN_FRAMES;
    }
}
