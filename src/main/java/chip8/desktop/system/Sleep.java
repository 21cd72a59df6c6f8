package chip8.desktop.system;

import chip8.play.Pacer;
import java.util.OptionalLong;
import java.util.concurrent.locks.LockSupport;

/** Sleeps that end on time. */
public final class Sleep {
    private static final long NANOS_PER_MILLI = 1_000_000;
    private static final long LONGEST_FINE_MILLIS = 9;

    private Sleep() {}

    public static void untilDue(Pacer pacer) {
        for (long wait = pacer.nanosUntilDue(System.nanoTime());
                wait > 0;
                wait = pacer.nanosUntilDue(System.nanoTime())) {
            upTo(wait);
        }
    }

    /** It may return early, so the caller must look at the clock again. */
    private static void upTo(long nanos) {
        OptionalLong millis = millis(OperatingSystem.CURRENT, nanos);
        if (millis.isEmpty()) {
            LockSupport.parkNanos(nanos);
            return;
        }
        try {
            Thread.sleep(millis.getAsLong());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /**
     * How long to ask of {@link Thread#sleep}, or nothing where parking is exact. On Windows a parked thread wakes on a
     * tick of 15.6 ms. HotSpot makes the tick 1 ms during a sleep, but only one that is no multiple of 10 ms.
     */
    static OptionalLong millis(OperatingSystem system, long nanos) {
        return system == OperatingSystem.WINDOWS
                ? OptionalLong.of(Math.max(1, Math.min(LONGEST_FINE_MILLIS, nanos / NANOS_PER_MILLI)))
                : OptionalLong.empty();
    }
}
