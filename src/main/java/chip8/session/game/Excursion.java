package chip8.session.game;

import chip8.play.Timeline;

/**
 * A visit to another run of the open program, such as the one in which a check met a bug. The user's own game waits
 * meanwhile, and neither its resume point nor its flag registers take anything from the visited run.
 */
public final class Excursion {
    private final CurrentGame current;

    public Excursion(CurrentGame current) {
        this.current = current;
    }

    public void begin(LoadedGame game, Timeline visited) {
        current.parkFor(game.on(visited));
    }

    public boolean isUnderWay() {
        return current.isParked();
    }

    /** Returns to the user's own game, if it was left. */
    public void end() {
        current.unpark();
    }
}
