package chip8.desktop.input;

/** Counts the frames that must still be drawn though the game stands still: ImGui needs a few to settle after an event. */
public final class Redraws {
    private static final int SETTLING_FRAMES = 4;
    private static final int MAX_PENDING = 600;

    private int pending = SETTLING_FRAMES;

    public void request() {
        pending = Math.max(pending, SETTLING_FRAMES);
    }

    /** ImGui takes queued presses one to a frame, so each needs frames of its own. */
    void requestForPress() {
        pending = Math.min(MAX_PENDING, Math.max(SETTLING_FRAMES, pending + 2));
    }

    public boolean arePending() {
        return pending > 0;
    }

    public void frameDone() {
        pending = Math.max(0, pending - 1);
    }
}
