package chip8.session;

import static java.util.Objects.requireNonNull;

import chip8.core.Cells;
import chip8.rom.ReasonedChoices;
import chip8.session.app.Notices;
import chip8.session.app.Storage;
import chip8.store.SavedState;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Saves and loads the states of a game, and keeps its flag registers on disk. */
public final class GameSaver {
    private final CurrentGame current;
    private final GameStarter starter;
    private final Storage storage;
    private final Notices notices;
    private final AtomicReference<@Nullable Cells> unsavedFlags = new AtomicReference<>();
    private int slot = 1;

    GameSaver(CurrentGame current, GameStarter starter, Storage storage, Notices notices) {
        this.current = current;
        this.starter = starter;
        this.storage = storage;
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
        game.saves().save(slot, game.snapshot());
        notices.tell("Saved to slot " + slot);
    }

    public void load(LoadedGame game) {
        restore(game, game.saves().state(slot), "slot " + slot);
    }

    void loadFile(LoadedGame game, Path file) {
        restore(game, game.saves().stateIn(file), file.getFileName().toString());
    }

    /** Games may write their flags in every frame, so only the newest waiting value is stored. */
    void saveFlags(LoadedGame game, Cells flags) {
        if (unsavedFlags.getAndSet(flags) == null) {
            storage.writeLater(() -> game.saves().saveFlags(requireNonNull(unsavedFlags.getAndSet(null))));
        }
    }

    private void restore(LoadedGame game, @Nullable SavedState saved, String origin) {
        if (saved == null) {
            notices.tell("Nothing is saved in " + origin);
            return;
        }
        String reason = "the loaded state";
        current.set(
                saved.machine().platform() == game.setup().platform()
                        ? starter.restore(game, saved, reason)
                        : starter.moveTo(game, ReasonedChoices.of(saved.machine(), reason), saved.state()));
        notices.tell("Loaded " + origin);
    }
}
