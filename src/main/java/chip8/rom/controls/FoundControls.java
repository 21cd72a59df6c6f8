package chip8.rom.controls;

import chip8.rom.Role;
import chip8.rom.Setup;
import java.util.Map;

/**
 * What detection has found of a game's keys.
 *
 * @param roles the CHIP-8 key of each role that the game has
 * @param keysRead a bit for each key that the game reads
 */
public record FoundControls(Map<Role, Integer> roles, int keysRead, String reason) {
    /** Before the experiments have ended. */
    public static final FoundControls NONE = new FoundControls(Map.of(), 0, "");

    /** Takes a few hundred milliseconds, and gives the same answer every time. The setup must fit. */
    public static FoundControls in(Setup setup) {
        return new RoleChooser(Experiments.on(setup)).choose();
    }
}
