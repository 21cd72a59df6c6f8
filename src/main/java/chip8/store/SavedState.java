package chip8.store;

import chip8.core.State;
import chip8.rom.Choices;
import chip8.rom.Setup;
import java.time.Instant;

/** A moment of a game, with the ROM and the machine that it belongs to. */
public record SavedState(String sha1, String title, Instant time, Choices machine, State state) {
    public SavedState at(Instant other) {
        return new SavedState(sha1, title, other, machine, state);
    }

    /** Takes the moment as it is now. */
    public static SavedState of(Setup setup, String title, State state) {
        Choices machine =
                setup.machine().withFont(setup.font() == setup.platform().font() ? null : setup.font());
        return new SavedState(
                setup.program().sha1(),
                title,
                Instant.ofEpochSecond(Instant.now().getEpochSecond()),
                machine,
                state);
    }
}
