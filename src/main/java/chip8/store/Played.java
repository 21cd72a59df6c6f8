package chip8.store;

import java.time.Duration;
import java.time.Instant;

/** When a game was last played, and for how long in all. */
public record Played(Instant last, Duration total) {
    public Played plus(Played other) {
        return new Played(last.isAfter(other.last) ? last : other.last, total.plus(other.total));
    }
}
