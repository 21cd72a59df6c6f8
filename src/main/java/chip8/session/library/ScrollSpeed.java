package chip8.session.library;

/** Tells when rows fly past, so that their thumbnails would be out of view before anyone saw them. */
public final class ScrollSpeed {
    private static final int FRAMES = 6;

    /** In those frames. At this speed, a row is in view for about a sixth of a second. */
    private static final double FLYING_ROWS = 2.2;

    /** Of which so many must move, as a jump to another place is no flight. */
    private static final int MOVING_FRAMES = 2;

    private final double[] moves = new double[FRAMES];
    private double position;
    private int frame;

    /** Takes each frame's position, in rows. */
    public void note(double rows) {
        frame = (frame + 1) % FRAMES;
        moves[frame] = Math.abs(rows - position);
        position = rows;
    }

    public boolean isMoving() {
        return moves[frame] > 0;
    }

    public boolean isFlying() {
        double distance = 0;
        int moving = 0;
        for (double move : moves) {
            distance += move;
            moving += move > 0 ? 1 : 0;
        }
        return distance > FLYING_ROWS && moving >= MOVING_FRAMES;
    }

    /** Changes in each frame of a flight, so that frames are drawn until its end is seen. */
    public int appearance() {
        return isFlying() ? 1 + frame : 0;
    }
}
