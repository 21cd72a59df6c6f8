package chip8.desktop.ui;

import chip8.desktop.input.Action;
import chip8.desktop.widgets.Card;
import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Widgets;
import chip8.session.Player;
import chip8.session.debugging.Debugging;
import chip8.session.export.Captures;
import chip8.session.game.LoadedGame;

/** A few words over the game on anything but plain play. */
public final class StatusCard {

    private final Player player;
    private final Captures captures;
    private final Debugging debugging;
    private final EndingCard ending;

    public StatusCard(Player player, Captures captures, Debugging debugging, EndingCard ending) {
        this.player = player;
        this.captures = captures;
        this.debugging = debugging;
        this.ending = ending;
    }

    /** Empty in plain play, and once the program has ended. */
    String text(LoadedGame game) {
        if (player.isRewinding()) {
            boolean atStart = game.timeline().tick()
                    == game.timeline().history().earliest().clock().ticks();
            return atStart ? "Rewound to the start" : "Rewinding";
        } else if (showsEnding(game)) {
            return "";
        } else if (debugging.isStopped()) {
            return "Stopped  ·  Press P to resume, or click a pixel to see what drew it";
        } else if (player.isPaused()) {
            return "Paused  ·  Press P to resume";
        } else if (player.isFastForward()) {
            return "Fast-forward";
        } else if (captures.seconds() >= 0) {
            return "Recording " + captures.seconds() + " s  ·  " + Action.RECORD.shortcutLabel() + " stops";
        } else if (player.percentOfSpeed() < 100) {
            return "Too fast for this computer: running at " + player.percentOfSpeed() + "%";
        }
        return "";
    }

    boolean showsEnding(LoadedGame game) {
        return !player.isRewinding() && game.now().status().isFinal();
    }

    void draw(LoadedGame game, float room) {
        String text = text(game);
        if (showsEnding(game)) {
            ending.draw(game, room);
        } else if (!text.isEmpty()) {
            Card.draw(
                    "status",
                    Widgets.em(0.75),
                    Widgets.height() - Widgets.em(0.75),
                    0,
                    0,
                    () -> Widgets.text(Theme.WARM, text));
        }
    }
}
