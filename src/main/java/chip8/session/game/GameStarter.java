package chip8.session.game;

import chip8.core.State;
import chip8.io.SafeFiles;
import chip8.play.Boot;
import chip8.rom.Choices;
import chip8.rom.Program;
import chip8.rom.ReasonedChoices;
import chip8.rom.Setup;
import chip8.rom.decide.SettingSources;
import chip8.session.app.Storage;
import chip8.store.SavedState;
import chip8.store.Saves;
import chip8.store.Setting;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Makes a game of a program and its settings, and gives it the user's firmware and flag registers. */
public final class GameStarter {
    private final Storage storage;
    /** By the ROM's SHA-1, or by the address of a source. */
    private final Map<String, FlagRegisters> flagRegisters = new HashMap<>();

    public GameStarter(Storage storage) {
        this.storage = storage;
    }

    /** The settings of a program that is opened now, with the user's stored choices. */
    public SettingSources settingsOf(Location location, Program program, ReasonedChoices flags) {
        Saves saves = location.savesIn(storage.home(), program);
        storage.writeLater(saves::follow);
        storage.awaitWrites();
        return SettingSources.of(program)
                .withFlags(flags)
                .withSaved(storage.readOr(saves::choices, Choices.NONE))
                .withDatabase(storage.database());
    }

    public LoadedGame start(Location location, SettingSources settings, Boot boot) {
        return start(location, settings, boot, null);
    }

    /** The same game under other settings, from a state or else from its start. */
    public LoadedGame move(LoadedGame game, SettingSources settings, @Nullable State state) {
        return start(game.location(), settings, game.boot(), state);
    }

    /** Goes on from a moment at which the game was left. */
    public LoadedGame resume(LoadedGame game, SavedState left, String reason) {
        return move(game, game.settings().resumed(left.machine(), reason), left.state());
    }

    private LoadedGame start(Location location, SettingSources settings, Boot boot, @Nullable State state) {
        Setup setup = settings.resolve();
        Boot equipped = storage.readOr(() -> withFirmware(boot, setup), boot);
        State first = flagRegisters(location, setup.program())
                .putInto(state == null ? equipped.state(setup) : FontSwap.apply(equipped.cpu(setup), state));
        return new LoadedGame(
                location,
                settings,
                boot,
                equipped.firmware(),
                storage.database().about(settings.file()),
                location.savesIn(storage.home(), settings.file()),
                equipped.timeline(setup, first));
    }

    /** Stores a change of the user's choices for a game, in the background. */
    void remember(LoadedGame game, UnaryOperator<Choices> change) {
        storage.writeSurely(game.location(), () -> game.saves().change(change));
    }

    public FlagRegisters flagRegisters(Location location, Program program) {
        return flagRegisters.computeIfAbsent(
                LoadedGame.isBeingWritten(location, program) ? location.address() : program.sha1(),
                key -> new FlagRegisters(location.savesIn(storage.home(), program), storage));
    }

    private Boot withFirmware(Boot boot, Setup setup) {
        String image = storage.settings().get(Setting.firmware(setup.platform()));
        if (boot.firmware() != null || image.isEmpty() || !setup.platform().takesFirmware()) {
            return boot;
        }
        Boot equipped = boot.withFirmware(SafeFiles.path(image));
        // An image that has gone bad is reported here, and the game plays without it.
        equipped.cpu(setup);
        return equipped;
    }
}
