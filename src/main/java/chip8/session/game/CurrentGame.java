package chip8.session.game;

import org.jspecify.annotations.Nullable;

/** Holds the game that is open, if one is. Any thread may look at it. */
public final class CurrentGame {
    private volatile @Nullable LoadedGame game;
    /** The user's own game, while an {@link Excursion} shows another run of the same program. */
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

    synchronized boolean isParked() {
        return parked != null;
    }

    synchronized void parkFor(LoadedGame visited) {
        parked = usersOwn();
        game = visited;
    }

    synchronized void unpark() {
        game = usersOwn();
        parked = null;
    }
}
