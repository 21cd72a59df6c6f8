package chip8.session;

import java.util.Locale;

/** How far a rewind has gone, and how far it could go when it began, in seconds of play. */
public record RewindProgress(double back, double reach) {
    /** The same rewind, when so much of the past is left. */
    RewindProgress withLeft(double left) {
        return new RewindProgress(Math.max(0, reach - left), reach);
    }

    public boolean isAtStart() {
        return back >= reach;
    }

    /** From 1 where the rewind began, to 0 at the earliest moment. */
    public double position() {
        return isAtStart() ? 0 : 1 - back / reach;
    }

    /** Minutes, seconds and tenths, such as 1:05.3. */
    public static String time(double seconds) {
        long tenths = Math.round(seconds * 10);
        return String.format(Locale.ROOT, "%d:%02d.%d", tenths / 600, tenths / 10 % 60, tenths % 10);
    }
}
