package chip8.session.game;

import static java.util.Objects.requireNonNull;

import chip8.rom.Choices;
import chip8.rom.Program;
import chip8.rom.Role;
import chip8.rom.decide.SettingSources;
import chip8.rom.format.OptionsFile;
import chip8.session.app.Notices;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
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

    public GameReloader(CurrentGame current, GameStarter starter, Rewinder rewinder, Notices notices) {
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
        boolean rebuilt = !program.holdsRom(old.setup().program().sha1());
        LoadedGame started = starter.move(
                old, starter.settingsOf(old.location(), program, old.settings().flags()), null);
        if (!rebuilt) {
            rewinder.linkJump(old, started);
        }
        current.set(started);
        notices.dismiss(Notices.Kind.SOURCE);
        notices.dismiss(Notices.Kind.NEWS);
    }

    /** Changes and remembers this ROM's settings. The game goes on, unless it gets another platform or start address. */
    public void choose(LoadedGame old, UnaryOperator<Choices> change) {
        SettingSources.Change chosen = old.settings().choose(change);
        LoadedGame next = starter.move(old, chosen.sources(), chosen.restarts() ? null : old.now());
        if (chosen.restarts()) {
            rewinder.linkJump(old, next);
        } else {
            rewinder.link(old, next);
        }
        current.set(next);
        starter.remember(old, change);
    }

    /** The same for the open game. If the settings cannot be used, a notice says why. */
    public void choose(UnaryOperator<Choices> change) {
        notices.attempt(() -> choose(requireNonNull(current.get()), change));
    }

    /** The options file of the open game, if that is a source. */
    public Optional<Path> optionsFileOf(LoadedGame game) {
        return game.isBeingWritten() && watched != null ? watched.optionsFile() : Optional.empty();
    }

    /** Moves the user's choices into a source's options file, where they hold for everyone, and starts the game again. */
    public void writeOptions(LoadedGame game) {
        optionsFileOf(game)
                .ifPresent(file -> notices.attempt(() -> {
                    Choices written = OptionsFile.statable(game.settings().saved());
                    OptionsFile.write(file, written);
                    // Otherwise they would overrule the author's later edits of the file.
                    starter.remember(game, saved -> {
                        Map<Role, Integer> roles = new HashMap<>(saved.roles());
                        roles.keySet().removeAll(written.roles().keySet());
                        return Choices.NONE
                                .withStart(saved.start())
                                .withKeys(saved.keys())
                                .withRoles(roles);
                    });
                    reset();
                    notices.tell("Saved to " + file.getFileName());
                }));
    }

    /** Follows another program from now on, or none. */
    public void watch(@Nullable WatchedProgram watched) {
        this.watched = watched;
    }

    public void reloadIfSaved(long now) {
        if (watched != null && now - polledAt > POLL_NANOS) {
            polledAt = now;
            if (watched.wasSaved() && notices.attempt(this::reset)) {
                notices.tell("Reloaded");
            }
        }
    }
}
