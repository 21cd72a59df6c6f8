package chip8.session;

import chip8.analysis.Trial;
import chip8.core.State;
import chip8.core.Status;
import chip8.play.Timeline;
import chip8.session.game.LoadedGame;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Decides when the player has seen the end of a game, and may be offered another. */
final class Ending {
    private static final long GUARD_NANOS = 800_000_000;

    private final LongSupplier clock;
    private @Nullable Timeline ended;
    private long quietSince;

    Ending(LongSupplier clock) {
        this.clock = clock;
    }

    /** The guard's time runs from the first call that finds the game over. */
    boolean wasSeen(LoadedGame game) {
        if (!isOver(game)) {
            ended = null;
            return false;
        }
        if (!game.timeline().equals(ended)) {
            ended = game.timeline();
            quietSince = clock.getAsLong();
        }
        return clock.getAsLong() - quietSince >= GUARD_NANOS;
    }

    /** Starts the guard's time anew, for a player who is still hammering the key has not noticed the end. */
    void postpone() {
        quietSince = clock.getAsLong();
    }

    /** A crash has remedies of its own, and a parked game may still be playing its last sound. */
    private static boolean isOver(LoadedGame game) {
        State now = game.now();
        return now.status().isFinal()
                ? now.status() instanceof Status.Exited
                : now.soundTimer() == 0 && Trial.hasEnded(game.setup().platform(), now);
    }
}
