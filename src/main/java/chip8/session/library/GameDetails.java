package chip8.session.library;

import chip8.io.UnusableException;
import chip8.rom.About;
import chip8.rom.Choices;
import chip8.rom.Program;
import chip8.rom.Setup;
import chip8.rom.decide.SettingSources;
import chip8.session.app.Storage;
import chip8.session.game.LoadedGame;
import chip8.session.game.Location;
import chip8.session.saves.ResumePoints;
import chip8.store.DamagedException;
import chip8.store.Saves;
import chip8.store.Setting;
import java.time.Instant;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What the library tells of the chosen game.
 *
 * @param canContinue whether opening it goes on from where it was left
 * @param saves when each slot that is in use was saved, by its number
 */
public record GameDetails(
        SettingSources settings, Setup setup, About about, boolean canContinue, SortedMap<Integer, Instant> saves) {
    /** Writes nothing. A damaged save is left out here, and reported when the game is opened. */
    static GameDetails read(Location location, Storage storage) {
        Program program = location.load();
        Saves stored = location.savesIn(storage.home(), program);
        SettingSources settings = SettingSources.of(program)
                .withSaved(ifReadable(stored::choices).orElse(Choices.NONE))
                .withDatabase(storage.database());
        SortedMap<Integer, Instant> saves = new TreeMap<>();
        for (int slot = 1; slot <= Saves.SLOTS; slot++) {
            int number = slot;
            ifReadable(() -> stored.state(number)).ifPresent(saved -> saves.put(number, saved.time()));
        }
        boolean canContinue = storage.settings().get(Setting.RESUME)
                && !LoadedGame.isBeingWritten(location, program)
                && ifReadable(() -> stored.state(Saves.RESUME))
                        .filter(ResumePoints::canGoOn)
                        .isPresent();
        return new GameDetails(settings, settings.resolve(), storage.database().about(program), canContinue, saves);
    }

    private static <T> Optional<T> ifReadable(Supplier<@Nullable T> reader) {
        try {
            return Optional.ofNullable(reader.get());
        } catch (DamagedException | UnusableException damaged) {
            return Optional.empty();
        }
    }
}
