package chip8.session.game;

import chip8.play.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * Holds the game that is open, if one is. Any thread may look at it.
 *
 * <p>An excursion is a visit to another run of the open program, such as the one in which a check met a bug. The user's
 * own game waits meanwhile, and neither its resume point nor its flag registers take anything from the visited run.
 */
public final class CurrentGame {
    private volatile @Nullable LoadedGame game;
    /** The user's own game, during an excursion. */
    private @Nullable LoadedGame parked;

    @Nullable
    public LoadedGame get() {
        return game;
    }

    /** Another program, or another build of it, ends an excursion. */
    public synchronized void set(@Nullable LoadedGame game) {
        if (parked != null && (game == null || !isSameProgram(game, parked))) {
            parked = null;
        }
        this.game = game;
    }

    private static boolean isSameProgram(LoadedGame one, LoadedGame other) {
        return one.location().equals(other.location())
                && one.setup().program().sha1().equals(other.setup().program().sha1());
    }

    /** The game whose progress is worth keeping. */
    public synchronized @Nullable LoadedGame usersOwn() {
        return parked != null ? parked : game;
    }

    public synchronized boolean isOnExcursion() {
        return parked != null;
    }

    public synchronized void beginExcursion(LoadedGame open, Timeline visited) {
        parked = usersOwn();
        game = open.on(visited);
    }

    /** Makes the open game the user's own, and lets go of the one that waited. */
    synchronized void adoptExcursion() {
        parked = null;
    }

    /** Returns to the user's own game, if it was left. */
    public synchronized void endExcursion() {
        game = usersOwn();
        parked = null;
    }
}
