package chip8.session;

import chip8.core.State;
import chip8.play.Boot;
import chip8.play.Timeline;
import chip8.rom.About;
import chip8.rom.Choices;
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
 */
public record LoadedGame(
        Location location,
        ReasonedChoices flags,
        Boot boot,
        Boot equipped,
        Choices saved,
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

    /** The same game from another state, with no past. */
    LoadedGame from(State state) {
        return new LoadedGame(
                location, flags, boot, equipped, saved, setup, about, saves, equipped.timeline(setup, state));
    }
}
