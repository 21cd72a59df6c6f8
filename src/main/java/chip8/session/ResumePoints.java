package chip8.session;

import chip8.core.State;
import chip8.rom.Program;
import chip8.store.SavedState;
import chip8.store.Saves;
import chip8.store.Setting;
import java.util.Optional;

/** Remembers where each game was left, so that it opens there the next time. */
final class ResumePoints {
    private static final long AUTOSAVE_NANOS = 30_000_000_000L;

    private final CurrentGame current;
    private final Storage storage;
    private final boolean scripted;
    private long autosavedAt = System.nanoTime();

    ResumePoints(CurrentGame current, Storage storage, boolean scripted) {
        this.current = current;
        this.storage = storage;
        this.scripted = scripted;
    }

    /** Where a game was left, if it should go on from there. */
    Optional<State> find(LoadedGame game) {
        if (!resumes(game)) {
            return Optional.empty();
        }
        Optional<SavedState> stored =
                storage.readOr(() -> Optional.ofNullable(game.saves().state(Saves.RESUME)), Optional.empty());
        return stored.filter(left -> left.machine().platform() == game.setup().platform())
                .map(SavedState::state)
                .filter(state -> !state.status().isFinal());
    }

    /** It may be called from any thread. */
    void save() {
        LoadedGame game = current.get();
        if (game != null && resumes(game) && game.timeline().tick() > 0) {
            SavedState moment = game.snapshot();
            storage.writeLater(() -> game.saves().save(Saves.RESUME, moment));
        }
    }

    void saveIfDue(long now) {
        if (now - autosavedAt > AUTOSAVE_NANOS) {
            autosavedAt = now;
            save();
        }
    }

    private boolean resumes(LoadedGame game) {
        return storage.settings().get(Setting.RESUME) && !scripted && !isBeingWritten(game);
    }

    /** An author who opens a source wants to see it start. */
    private static boolean isBeingWritten(LoadedGame game) {
        Program program = game.setup().program();
        return game.location().file() != null
                && program.assembly() != null
                && !program.extension().equals("gif");
    }
}
