package chip8.session;

import chip8.core.Platform;
import chip8.core.Quirk;
import chip8.core.QuirkValue;
import chip8.core.State;
import chip8.io.SafeFiles;
import chip8.play.Boot;
import chip8.play.Remedies;
import chip8.rom.Choices;
import chip8.rom.Program;
import chip8.rom.ReasonedChoices;
import chip8.rom.Setup;
import chip8.rom.decide.Decider;
import chip8.session.app.Storage;
import chip8.store.SavedState;
import chip8.store.Saves;
import chip8.store.Setting;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Makes a game of a program: decides its settings, and gives it the user's firmware and flag registers. */
final class GameStarter {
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
    /** By the ROM's SHA-1. */
    private final Map<String, FlagRegisters> flagRegisters = new HashMap<>();

    GameStarter(Storage storage) {
        this.storage = storage;
    }

    LoadedGame start(Request request) {
        Program program = request.program();
        Saves saves = storage.home().saves(program);
        storage.awaitWrites();
        Choices choices = request.choices() != null ? request.choices() : storage.readOr(saves::choices, Choices.NONE);
        Setup setup = Decider.decide(program, request.flags(), Saves.withReason(choices), storage.database());
        Boot equipped = storage.readOr(() -> withFirmware(request.boot(), setup), request.boot());
        State first = flagRegisters(program).putInto(equipped.cpu(setup), equipped.state(setup));
        return new LoadedGame(
                request.location(),
                request.flags(),
                request.boot(),
                equipped,
                choices,
                setup,
                ReasonedChoices.NONE,
                setup,
                storage.database().about(program),
                saves,
                equipped.timeline(setup, first));
    }

    /** Goes on from a saved state, on the machine that it was saved on, but at today's pace and as the user has chosen. */
    LoadedGame restore(LoadedGame game, SavedState saved, String reason) {
        Choices pace = Choices.NONE
                .withSpeed(game.fresh().speed())
                .withQuirk(game.fresh().quirks().valueOf(Quirk.DISPLAY_WAIT));
        Choices machine =
                saved.machine().without(pace).without(game.usersChoices().withPlatform(null));
        if (game.fresh().quirks().cyclicStack()) {
            machine = machine.withQuirk(QuirkValue.CYCLIC_STACK_ON);
        }
        return moveTo(game, ReasonedChoices.of(machine, reason), saved.state());
    }

    /** The game on another machine, from a state or else from its start. What the machine leaves open is as today. */
    LoadedGame moveTo(LoadedGame game, ReasonedChoices machine, @Nullable State state) {
        Setup fresh = game.fresh();
        Choices today = Remedies.machineOf(fresh);
        ReasonedChoices kept = differences(machine, today);
        ReasonedChoices decided = fresh.decided();
        Platform other = kept.choices().platform();
        if (other != null) {
            // The other platform's defaults must not take the place of today's.
            Setup bare = Setup.of(fresh.program(), ReasonedChoices.of(Choices.NONE.withPlatform(other), ""));
            decided = decided.overAll(differences(
                    ReasonedChoices.of(today, "the default for " + fresh.platform()), Remedies.machineOf(bare)));
        }
        Setup setup = Setup.of(fresh.program(), kept.overAll(decided));
        Boot equipped = storage.readOr(() -> withFirmware(game.boot(), setup), game.boot());
        State first = flagRegisters(setup.program())
                .putInto(
                        equipped.cpu(setup),
                        state != null ? FontSwap.apply(equipped.cpu(setup), state) : equipped.state(setup));
        return new LoadedGame(
                game.location(),
                game.flags(),
                game.boot(),
                equipped,
                game.saved(),
                fresh,
                kept,
                setup,
                game.about(),
                game.saves(),
                equipped.timeline(setup, first));
    }

    /** Stores a change of the user's choices for a game, in the background. */
    void remember(LoadedGame game, UnaryOperator<Choices> change) {
        storage.writeLater(() -> game.saves().change(change));
    }

    /** Only what is different, so that a setting which stays the same keeps its reason. */
    private static ReasonedChoices differences(ReasonedChoices machine, Choices others) {
        Choices all = machine.choices();
        Choices different = all.withPlatform(all.platform() == others.platform() ? null : all.platform())
                .withSpeed(Objects.equals(all.speed(), others.speed()) ? null : all.speed())
                .withTiming(all.timing() == others.timing() ? null : all.timing())
                .withFont(all.font() == others.font() ? null : all.font())
                .withQuirks(all.quirks().values().stream()
                        .filter(value -> !others.quirks().containsValue(value))
                        .toList());
        return ReasonedChoices.NONE.overAll(new ReasonedChoices(different, machine.reasons()));
    }

    FlagRegisters flagRegisters(Program program) {
        return flagRegisters.computeIfAbsent(
                program.sha1(), sha1 -> new FlagRegisters(storage.home().saves(program), storage));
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
