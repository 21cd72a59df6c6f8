package chip8.desktop.system;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/**
 * Keeps the heap near what is in use. Under {@code java -jar}, which takes no options from us, the JVM starts with a 64th of the
 * computer's memory and grows at will, and MegaChip's pictures soon touch all of it.
 */
public final class HeapTrimmer {
    private static final long START_MILLIS = 700;
    private static final long REST_MILLIS = 200;

    /** A collection stops the game for a frame or two, so it must give back at least this much. */
    private static final long WORTHWHILE_BYTES = 12L << 20;

    private static final long PUT_OFF_NANOS = 1_500_000_000;

    /** With so much in use, garbage included, it is not put off. */
    private static final long URGENT_BYTES = 160L << 20;

    private static volatile long notBefore = System.nanoTime();

    private HeapTrimmer() {}

    /** For a burst of work, in which the heap would grow back at once and each collection would be felt. */
    public static void putOff() {
        notBefore = System.nanoTime() + PUT_OFF_NANOS;
    }

    public static void start() {
        Thread thread = new Thread(HeapTrimmer::run, "heap");
        thread.setDaemon(true);
        thread.start();
    }

    private static void run() {
        try {
            Thread.sleep(START_MILLIS);
            keepLittleFree();
            long trimmed = 0;
            while (true) {
                if (!isPutOff() && Runtime.getRuntime().totalMemory() > trimmed + WORTHWHILE_BYTES) {
                    System.gc();
                    trimmed = Runtime.getRuntime().totalMemory();
                }
                Thread.sleep(REST_MILLIS);
            }
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
        }
    }

    private static boolean isPutOff() {
        long used = Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
        return System.nanoTime() - notBefore < 0 && used < URGENT_BYTES;
    }

    private static void keepLittleFree() {
        try {
            HotSpotDiagnosticMXBean jvm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            jvm.setVMOption("MinHeapFreeRatio", "15");
            jvm.setVMOption("MaxHeapFreeRatio", "35");
        } catch (LinkageError | IllegalArgumentException absent) {
            // The installer's runtime lacks this interface, and has a small heap by its own options.
        }
    }
}
