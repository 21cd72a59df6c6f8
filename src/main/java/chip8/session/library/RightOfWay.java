package chip8.session.library;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/** Holds back work on the whole library while what is in view needs the processor. */
final class RightOfWay {
    private static final long PAUSE_NANOS = 150_000_000;

    private final PreviewWorker previews;
    private final AtomicBoolean scrolled = new AtomicBoolean();

    RightOfWay(PreviewWorker previews) {
        this.previews = previews;
    }

    void noteScrolling() {
        scrolled.set(true);
    }

    /** Returns once the shelves stand still and their thumbnails are made. */
    void await() {
        while (scrolled.getAndSet(false)) {
            LockSupport.parkNanos(PAUSE_NANOS);
        }
        previews.awaitIdle();
    }
}
