package chip8.session.library;

import chip8.core.Platform;
import chip8.io.UnusableException;
import chip8.rom.database.Database;
import chip8.rom.decide.SettingSources;
import chip8.session.app.Background;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/** The platform of each program. Detection is slow, so it runs in the background, and only while a filter needs it. */
final class PlatformIndex {
    private static final int PROGRAMS_PER_REPORT = 25;

    private final Background worker = new Background("platforms");
    private final Map<LibraryEntry, Optional<Platform>> known = new ConcurrentHashMap<>();
    private final AtomicInteger reports = new AtomicInteger();
    private final AtomicInteger latestRequest = new AtomicInteger();
    private final Runnable giveWay;
    private volatile int finishedRequest;

    /** Before each program, {@code giveWay} waits for more urgent work. */
    PlatformIndex(Runnable giveWay) {
        this.giveWay = giveWay;
    }

    /** False also while it is not known yet. */
    boolean isFor(LibraryEntry entry, Platform platform) {
        return known.getOrDefault(entry, Optional.empty()).equals(Optional.of(platform));
    }

    /** A number that changes whenever more is known. */
    int progress() {
        return reports.get();
    }

    boolean isBusy() {
        return finishedRequest != latestRequest.get();
    }

    /** Works through these entries, in place of those that were asked for before. */
    void lookAt(List<LibraryEntry> entries, Database database) {
        int request = latestRequest.incrementAndGet();
        worker.run(() -> {
            int detected = 0;
            for (LibraryEntry entry : entries) {
                if (request == latestRequest.get() && !known.containsKey(entry)) {
                    giveWay.run();
                    known.put(entry, detect(entry, database));
                    if (++detected % PROGRAMS_PER_REPORT == 0) {
                        reports.incrementAndGet();
                    }
                }
            }
            finishedRequest = request;
            reports.incrementAndGet();
        });
    }

    private static Optional<Platform> detect(LibraryEntry entry, Database database) {
        try {
            return Containment.of(
                    entry.location().name(),
                    () -> Optional.of(SettingSources.of(entry.location().load())
                            .withDatabase(database)
                            .propose()
                            .platform()));
        } catch (UnusableException doesNotPlay) {
            return Optional.empty();
        }
    }
}
