package chip8.session.saves;

import chip8.session.app.Storage;
import chip8.session.game.Location;
import chip8.store.Played;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Counts the time that each game is played. A pause, a dialog and a scripted run do not count. */
public final class PlayTimes {
    private static final Duration SAVE_AFTER = Duration.ofSeconds(30);

    /** After a longer gap between two frames, the computer was asleep or a file dialog was open. */
    private static final long LONGEST_FRAME_NANOS = 1_000_000_000;

    private final Storage storage;
    private final Map<String, Played> unsaved = new HashMap<>();
    private @Nullable Map<String, Played> known;
    private Duration sinceSave = Duration.ZERO;
    private @Nullable Long lastFrame;

    public PlayTimes(Storage storage) {
        this.storage = storage;
    }

    /** Empty if it was never played. The first call reads the file. */
    public synchronized Optional<Played> of(Location location) {
        if (known == null) {
            storage.awaitWrites();
            Map<String, Played> stored =
                    new HashMap<>(storage.readOr(storage.home().playLog()::read, Map.of()));
            unsaved.forEach((game, played) -> stored.merge(game, played, Played::plus));
            known = stored;
        }
        return Optional.ofNullable(known.get(location.key()));
    }

    /** For each turn of the main loop, with the game that is running, if any is. */
    public synchronized void count(@Nullable Location running, long now) {
        if (running != null && lastFrame != null && now - lastFrame <= LONGEST_FRAME_NANOS) {
            Played frame = new Played(Instant.now(), Duration.ofNanos(now - lastFrame));
            unsaved.merge(running.key(), frame, Played::plus);
            if (known != null) {
                known.merge(running.key(), frame, Played::plus);
            }
            sinceSave = sinceSave.plus(frame.total());
        }
        lastFrame = running == null ? null : now;
        if (sinceSave.compareTo(SAVE_AFTER) > 0) {
            save();
        }
    }

    /** It may be called from any thread. */
    public synchronized void save() {
        if (!unsaved.isEmpty()) {
            Map<String, Played> more = Map.copyOf(unsaved);
            unsaved.clear();
            sinceSave = Duration.ZERO;
            storage.writeSurely(this, () -> storage.home().playLog().add(more));
        }
    }
}
