package chip8.rom.controls;

import chip8.rom.Role;
import chip8.rom.Setup;
import java.util.Map;
import java.util.Set;

/**
 * What detection has found of a game's keys.
 *
 * @param roles the CHIP-8 key of each role that the game has
 * @param guessed the roles whose keys follow a convention, and were not seen to work
 * @param keysRead the keys that matter to the game
 * @param harmful those that restart or end it
 * @param spare those that did something in play, and have no role
 * @param usual the keys that the convention of its tools gives the roles that it was not seen to have
 *
 * @param readsKeys whether it has code for keys, even if none was seen to matter
 */
public record FoundControls(
        InputStyle style,
        Map<Role, Integer> roles,
        Set<Role> guessed,
        KeySet keysRead,
        KeySet harmful,
        KeySet spare,
        Map<Role, Integer> usual,
        Opening opening,

        boolean readsKeys,
        String reason) {

    /** Before the experiments have ended. */
    public static final FoundControls NONE = new FoundControls(
            InputStyle.NONE,
            Map.of(),
            Set.of(),
            KeySet.NONE,
            KeySet.NONE,
            KeySet.NONE,
            KeyLayout.OCTO.roles(),
            Opening.NONE,
            false,
            "");

    /** Takes a few hundred milliseconds, and gives the same answer every time. The setup must fit. */
    public static FoundControls in(Setup setup) {
        return new Verdict(setup, Experiments.on(setup)).controls();
    }
}
