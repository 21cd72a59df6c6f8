package chip8.session;

import chip8.core.State;
import chip8.play.Boot;
import chip8.play.Timeline;
import chip8.rom.About;
import chip8.rom.Choices;
import chip8.rom.Program;
import chip8.rom.ReasonedChoices;
import chip8.rom.Setup;
import chip8.store.SavedState;
import chip8.store.Saves;

/**
 * An open program under one set of settings.
 *
 * @param flags settings that hold for this run only
 * @param equipped the boot, with the firmware of the settings if it named none
 * @param saved the user's remembered choices
 * @param fresh the settings with which it would start today
 * @param kept settings that hold until it starts again: those of a saved state, or a fault's remedy
 * @param setup the settings in force
 */
public record LoadedGame(
        Location location,
        ReasonedChoices flags,
        Boot boot,
        Boot equipped,
        Choices saved,
        Setup fresh,
        ReasonedChoices kept,
        Setup setup,
        About about,
        Saves saves,
        Timeline timeline) {
    public State now() {
        return timeline.now();
    }

    SavedState snapshot() {
        return SavedState.of(setup, about.title(), now());
    }

    /** What the user has set, by a flag or in Game settings. */
    Choices usersChoices() {
        return flags.choices().over(saved);
    }

    /** Whether it is an author's source, rather than a finished game. */
    boolean isBeingWritten() {
        Program program = setup.program();
        return location.file() != null
                && program.assembly() != null
                && !program.extension().equals("gif");
    }

    /** The flags that still have a say once the user has made these choices. */
    ReasonedChoices flagsWithout(Choices chosen) {
        return without(flags, chosen);
    }

    ReasonedChoices keptWithout(Choices chosen) {
        return without(kept, chosen);
    }

    private static ReasonedChoices without(ReasonedChoices all, Choices chosen) {
        Choices rest = all.choices().without(chosen);
        return ReasonedChoices.NONE.overAll(
                new ReasonedChoices(chosen.start() == null ? rest : rest.withStart(null), all.reasons()));
    }

    /** The same game from another state, with no past. */
    LoadedGame from(State state) {
        return on(equipped.timeline(setup, state));
    }

    /** Another run of the same game. */
    LoadedGame on(Timeline run) {
        return new LoadedGame(location, flags, boot, equipped, saved, fresh, kept, setup, about, saves, run);
    }
}
