package chip8.session.saves;

import chip8.session.app.Notices;
import chip8.session.game.CurrentGame;
import chip8.session.game.GameStarter;
import chip8.session.game.LoadedGame;
import chip8.session.game.Location;
import chip8.session.game.Rewinder;
import chip8.store.SavedState;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Saves and loads the states of a game. */
public final class GameSaver {
    private final CurrentGame current;
    private final GameStarter starter;
    private final Rewinder rewinder;
    private final Notices notices;
    private int slot = 1;

    public GameSaver(CurrentGame current, GameStarter starter, Rewinder rewinder, Notices notices) {
        this.current = current;
        this.starter = starter;
        this.rewinder = rewinder;
        this.notices = notices;
    }

    /** The slot that saving and loading use. */
    public int slot() {
        return slot;
    }

    public void selectSlot(int slot) {
        this.slot = slot;
    }

    public void save(LoadedGame game) {
        int used = slot;
        game.saves().save(used, game.snapshot());
        if (game.saves().replaced(used) == null) {
            notices.tell("Saved to slot " + used);
        } else {
            notices.offer("Saved to slot " + used, new Notices.Remedy("Undo", () -> restoreReplaced(game, used)));
        }
    }

    /** Gives a slot back the state that it held before. Doing so twice changes nothing. */
    public void restoreReplaced(LoadedGame game, int slot) {
        notices.attempt(() -> notices.tell(
                game.saves().restoreReplaced(slot)
                        ? "Restored slot " + slot
                        : "Slot " + slot + " has not been overwritten"));
    }

    public void load(LoadedGame game) {
        restore(game, game.saves().state(slot), "slot " + slot);
    }

    public void loadFile(LoadedGame game, Path file) {
        restore(game, game.saves().stateIn(file), file.getFileName().toString());
    }

    private void restore(LoadedGame game, @Nullable SavedState saved, String origin) {
        if (saved == null) {
            notices.tell("Nothing is saved in " + origin);
            return;
        }
        if (game.saves().isOfOtherBuild(saved)) {
            notices.offer(
                    "The state in " + origin + " is of an older build, and would run the code of that time",
                    new Notices.Remedy("Load it anyway", () -> loadIfStillOpen(game.location(), saved, origin)));
        } else {
            load(game, saved, origin);
        }
    }

    private void loadIfStillOpen(Location location, SavedState saved, String origin) {
        LoadedGame game = current.get();
        if (game != null && game.location().equals(location)) {
            load(game, saved, origin);
        }
    }

    private void load(LoadedGame game, SavedState saved, String origin) {
        LoadedGame loaded = starter.move(game, game.settings().loaded(saved.machine()), saved.state());
        rewinder.linkJump(game, loaded);
        current.set(loaded);
        notices.tell("Loaded " + origin);
    }
}
