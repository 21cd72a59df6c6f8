package chip8.session.game;

import chip8.core.State;
import chip8.play.Boot;
import chip8.play.Playback;
import chip8.play.Timeline;
import chip8.rom.Recording;
import chip8.rom.Setup;
import chip8.session.app.Notices;
import chip8.store.ReplayFile;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Shows a replay in the window. It is an excursion, so it costs the user neither their place nor their scores. */
public final class Replays {
    private final CurrentGame current;
    private final GameStarter starter;
    private final Notices notices;
    private @Nullable Timeline shown;
    /** Null once it has reached its end. */
    private @Nullable Recording playing;

    public Replays(CurrentGame current, GameStarter starter, Notices notices) {
        this.current = current;
        this.starter = starter;
        this.notices = notices;
    }

    /** From its beginning, or, for a debugger, at its end. */
    public void show(LoadedGame game, Path file, boolean atEnd) {
        Recording recording = ReplayFile.read(file, game.settings().file());
        Playback playback = new Playback(recording);
        LoadedGame recorded = starter.move(game, game.settings().loaded(recording.machine()), null);
        Setup setup = recorded.setup();
        Boot boot = recorded.equippedBoot();
        Timeline timeline = atEnd ? playback.played(setup, boot) : boot.timeline(setup, playback.first(setup, boot));
        shown = timeline;
        playing = atEnd ? null : recording;
        current.beginExcursion(recorded, timeline);
        notices.tell((atEnd ? "At the end of " : "Playing ") + file.getFileName());
        playback.warnings(setup, boot).forEach(notices::warn);
    }

    /** The replay that gives this game its keys, if one does. */
    public @Nullable Recording driving(LoadedGame game) {
        return game.timeline().equals(shown) ? playing : null;
    }

    /** Says, once, that the game has just reached the end of its replay. From there on the keys are the user's. */
    public boolean hasJustEnded(LoadedGame game) {
        Recording recording = driving(game);
        State now = game.now();
        if (recording == null || !recording.isOver(now)) {
            return false;
        }
        playing = null;
        notices.offer("The replay has ended", new Notices.Remedy("Back to my game", current::endExcursion));
        return true;
    }

    /** A reset, a load or a change of settings has replaced the replay with a game that is the player's own. */
    public void noticeTakeover(LoadedGame game) {
        if (shown != null && !game.timeline().equals(shown)) {
            shown = null;
            playing = null;
            current.adoptExcursion();
        }
    }
}
