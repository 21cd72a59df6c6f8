package chip8.session;

import chip8.debug.Debugger;
import chip8.session.debugging.Debugging;

/** Holds the game and lets it go, whether the player or the debugger is running it. */
public final class RunControl {

    private final Player player;
    private final Debugging debugging;

    public RunControl(Player player, Debugging debugging) {
        this.player = player;
        this.debugging = debugging;
    }

    public boolean isPaused() {
        return player.isPaused();
    }

    /** Also ends the wait of a resumed game. */
    public void endPause() {
        player.goOn();
        player.setPaused(false);
    }

    public void togglePause() {
        Debugger debugger = debugging.debugger();
        if (debugger == null) {
            // The pause takes the place of a resumed game's wait.
            player.goOn();
            player.setPaused(!player.isPaused());
        } else if (debugger.isRunning()) {
            debugger.stop("");
        } else {
            debugger.resume();
        }
    }

    /** Hands the game from the player to the debugger, or back. Neither a pause nor a held key carries over. */
    public void toggleDebugger() {
        debugging.toggle();
        endPause();
        player.keypad().releaseAll();
    }
}
