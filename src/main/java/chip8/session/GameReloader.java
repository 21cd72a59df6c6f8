package chip8.session;

import chip8.rom.Choices;
import chip8.rom.GameSetting;
import chip8.rom.Program;
import chip8.rom.ReasonedChoices;
import chip8.session.app.Notices;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Starts the open game again: when asked to, when one of its files is saved, and when its settings change. */
public final class GameReloader {
    private static final long POLL_NANOS = 80_000_000;

    private final CurrentGame current;
    private final GameStarter starter;
    private final Rewinder rewinder;
    private final Notices notices;
    private @Nullable WatchedProgram watched;
    private long polledAt;

    GameReloader(CurrentGame current, GameStarter starter, Rewinder rewinder, Notices notices) {
        this.rewinder = rewinder;
        this.current = current;
        this.starter = starter;
        this.notices = notices;
    }

    /** Reads the file again and starts it afresh. If that fails, the old game goes on. */
    public void reset() {
        LoadedGame old = current.get();
        if (old == null || watched == null) {
            return;
        }
        Program program = watched.load();
        // A new build has a new SHA-1, but its author still wants the same machine.
        boolean rebuilt = !program.holdsRom(old.setup().program().sha1());
        Choices inherited = rebuilt && !old.saved().equals(Choices.NONE) ? old.saved() : null;
        LoadedGame started =
                starter.start(new GameStarter.Request(old.location(), program, old.flags(), old.boot(), inherited));
        if (!rebuilt) {
            rewinder.linkJump(old, started);
        }
        current.set(started);
        notices.dismiss(Notices.Kind.SOURCE);
        notices.dismiss(Notices.Kind.NEWS);
    }

    /** Changes and remembers this ROM's settings. The game goes on, unless it gets another platform or start address. */
    public void choose(LoadedGame old, UnaryOperator<Choices> change) {
        Choices chosen = change.apply(Choices.NONE);
        LoadedGame started =
                starter.start(GameStarter.Request.like(old, old.flagsWithout(chosen), change.apply(old.saved())));
        if (needsRestart(old, started)) {
            rewinder.linkJump(old, started);
            current.set(started);
        } else {
            // Detection may guess another platform under the new settings, but the game is on this one.
            ReasonedChoices platform = ReasonedChoices.of(
                    Choices.NONE.withPlatform(old.setup().platform()),
                    old.setup().reason(GameSetting.PLATFORM));
            LoadedGame next = starter.moveTo(started, old.keptWithout(chosen).overAll(platform), old.now());
            rewinder.link(old, next);
            current.set(next);
        }
        starter.remember(old, change);
    }

    private static boolean needsRestart(LoadedGame old, LoadedGame started) {
        Choices before = old.usersChoices();
        Choices after = started.usersChoices();
        return (before.platform() != after.platform()
                        && old.setup().platform() != started.setup().platform())
                || (!Objects.equals(before.start(), after.start())
                        && old.setup().start() != started.setup().start());
    }

    /** Follows another program from now on, or none. */
    void watch(@Nullable WatchedProgram watched) {
        this.watched = watched;
    }

    void reloadIfSaved(long now) {
        if (watched != null && now - polledAt > POLL_NANOS) {
            polledAt = now;
            if (watched.wasSaved() && notices.attempt(this::reset)) {
                notices.tell("Reloaded");
            }
        }
    }
}
