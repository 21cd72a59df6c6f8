package chip8.session;

import chip8.core.Cells;
import chip8.core.Draft;
import chip8.core.Platform;
import chip8.core.State;
import chip8.io.SafeFiles;
import chip8.play.Boot;
import chip8.rom.Choices;
import chip8.rom.Program;
import chip8.rom.ReasonedChoices;
import chip8.rom.Setup;
import chip8.rom.decide.Decider;
import chip8.store.Saves;
import chip8.store.Setting;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes a game of a program: decides its settings, and gives it the user's firmware and flag registers. */
final class GameStarter {
    private static final int FLAG_REGISTERS = 16;

    /**
     * What to start.
     *
     * @param flags settings that hold for this run only
     * @param choices the user's choices, or null for the stored ones
     */
    record Request(
            Location location,
            Program program,
            ReasonedChoices flags,
            Boot boot,
            @Nullable Choices choices) {
        /** The program of a game that is open, under other settings. */
        static Request like(LoadedGame game, ReasonedChoices flags, Choices choices) {
            return new Request(game.location(), game.setup().program(), flags, game.boot(), choices);
        }
    }

    private final Storage storage;

    GameStarter(Storage storage) {
        this.storage = storage;
    }

    LoadedGame start(Request request) {
        return start(request, setup -> Optional.empty());
    }

    /** Goes on from a state, unless the game turns out to be on another platform than the state's. */
    LoadedGame continueFrom(Request request, Platform platform, State state) {
        return start(request, setup -> setup.platform() == platform ? Optional.of(state) : Optional.empty());
    }

    private LoadedGame start(Request request, Function<Setup, Optional<State>> carriedOver) {
        Program program = request.program();
        Saves saves = storage.home().saves(program);
        storage.awaitWrites();
        Choices choices = request.choices() != null ? request.choices() : storage.readOr(saves::choices, Choices.NONE);
        Setup setup = Decider.decide(program, request.flags(), Saves.withReason(choices), storage.database());
        Boot equipped = storage.readOr(() -> withFirmware(request.boot(), setup), request.boot());
        State first = carriedOver.apply(setup).orElseGet(() -> switchOn(equipped, setup, saves));
        return new LoadedGame(
                request.location(),
                request.flags(),
                request.boot(),
                equipped,
                choices,
                setup,
                storage.database().about(program),
                saves,
                equipped.timeline(setup, first));
    }

    private State switchOn(Boot boot, Setup setup, Saves saves) {
        Draft draft = new Draft(boot.cpu(setup), boot.state(setup));
        Cells flags = storage.readOr(saves::flags, Cells.zeros(FLAG_REGISTERS));
        System.arraycopy(flags.toArray(), 0, draft.flags, 0, draft.flags.length);
        return draft.freeze();
    }

    private Boot withFirmware(Boot boot, Setup setup) {
        String image = storage.settings().get(Setting.firmware(setup.platform()));
        if (boot.firmware() != null || image.isEmpty() || boot.cpu(setup).host() == null) {
            return boot;
        }
        Boot equipped = boot.withFirmware(SafeFiles.path(image));
        // An image that has gone bad is reported here, and the game plays without it.
        equipped.cpu(setup);
        return equipped;
    }
}
