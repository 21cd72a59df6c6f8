package chip8.session;

import static java.util.Objects.requireNonNull;

import chip8.core.Status;
import chip8.io.FileWatcher;
import chip8.rom.Choices;
import chip8.rom.Program;
import chip8.rom.ReasonedChoices;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Starts the open game again: when asked to, when its file is saved, and when its settings change. */
public final class GameReloader {
    private static final long POLL_NANOS = 80_000_000;

    private final CurrentGame current;
    private final GameStarter starter;
    private final Notices notices;
    private @Nullable FileWatcher watcher;
    private long polledAt;

    GameReloader(CurrentGame current, GameStarter starter, Notices notices) {
        this.current = current;
        this.starter = starter;
        this.notices = notices;
    }

    /** Reads the file again and starts it afresh. If that fails, the old game goes on. */
    public void reset() {
        LoadedGame old = current.get();
        if (old == null) {
            return;
        }
        Program program = old.location().load();
        // A new build has a new SHA-1, but its author still wants the same machine.
        boolean rebuilt = !program.holdsRom(old.setup().program().sha1());
        Choices inherited = rebuilt && !old.saved().equals(Choices.NONE) ? old.saved() : null;
        current.set(
                starter.start(new GameStarter.Request(old.location(), program, old.flags(), old.boot(), inherited)));
        notices.dismiss(Notices.Kind.SOURCE);
        notices.dismiss(Notices.Kind.NEWS);
    }

    /** Changes and remembers this ROM's settings. The game goes on where it is, unless the platform changes. */
    public void choose(LoadedGame old, UnaryOperator<Choices> change) {
        Choices flagsLeft = old.flags().choices().without(change.apply(Choices.NONE));
        GameStarter.Request request =
                GameStarter.Request.like(old, ReasonedChoices.of(flagsLeft, "a flag"), change.apply(old.saved()));
        current.set(starter.continueFrom(request, old.setup().platform(), old.now()));
        notices.attemptQuietly(() -> old.saves().change(change));
    }

    /** Applies a fault's remedy, and lets the guilty instruction try again. */
    public void remedy(LoadedGame faulted, Choices remedy) {
        choose(faulted, remedy::over);
        requireNonNull(current.get()).timeline().edit(draft -> draft.status = new Status.Running());
    }

    /** Follows another file from now on, or none. */
    void watch(@Nullable FileWatcher watcher) {
        this.watcher = watcher;
    }

    void reloadIfSaved(long now) {
        if (watcher != null && now - polledAt > POLL_NANOS) {
            polledAt = now;
            if (watcher.poll() && notices.attempt(this::reset)) {
                notices.tell("Reloaded");
            }
        }
    }
}
