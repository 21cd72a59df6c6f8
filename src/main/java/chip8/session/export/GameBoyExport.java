package chip8.session.export;

import static java.util.Objects.requireNonNullElse;

import chip8.core.State;
import chip8.core.spec.Keypads;
import chip8.gameboy.PortedGame;
import chip8.gameboy.RuntimeImage;
import chip8.gameboy.SpeedTrial;
import chip8.gameboy.hardware.Button;
import chip8.rom.Choices;
import chip8.rom.Role;
import chip8.rom.Setup;
import chip8.rom.controls.FoundControls;
import chip8.rom.controls.GameControls;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** A game as a Game Boy cartridge. */
final class GameBoyExport {
    /** A game that gets less of its speed than this is noticeably slow. */
    private static final double ENOUGH = 0.9;

    private static final List<Button> PAD_CLOCKWISE = List.of(Button.UP, Button.RIGHT, Button.DOWN, Button.LEFT);
    private static final List<Role> ARROWS_CLOCKWISE = List.of(Role.UP, Role.RIGHT, Role.DOWN, Role.LEFT);

    private GameBoyExport() {}

    static void requireFit(GameToExport game) {
        if (!RuntimeImage.runs(game.setup().platform())) {
            throw game.wrongPlatform("a Game Boy cartridge runs only CHIP-8 and SUPER-CHIP");
        }
        MachineCodeUse.refuse(game, "a Game Boy");
    }

    static PortedGame ported(GameToExport game) {
        Integer seed = game.boot().seed();
        State first = game.boot().withSeed(requireNonNullElse(seed, 1)).state(game.setup());
        return new PortedGame(game.title(), game.countingCpu(), first, seed != null, keys(game.setup()));
    }

    static Exported of(GameToExport game) {
        Setup setup = game.setup();
        PortedGame ported = ported(game);
        List<String> warnings = new ArrayList<>();
        double share = SpeedTrial.shareReached(ported);
        if (share < ENOUGH) {
            warnings.add(
                    "the game asks for %d instructions a frame, and a Game Boy reaches about %d, so it may run slower"
                            .formatted(
                                    Math.round(game.instructionsAFrame()),
                                    Math.round(share * game.instructionsAFrame())));
        }
        if (setup.rotation() != 0) {
            warnings.add("the picture is not rotated; to play, turn the Game Boy " + setup.rotation()
                    + " degrees clockwise");
        }
        return new Exported(RuntimeImage.of(ported), warnings);
    }

    /** What the arrows, the space bar and Enter press. The pad turns with the Game Boy. */
    private static Map<Button, Integer> keys(Setup setup) {
        Map<Button, Role> roles = new EnumMap<>(Map.of(Button.A, Role.ACTION, Button.B, Role.SECOND_ACTION));
        for (int side = 0; side < PAD_CLOCKWISE.size(); side++) {
            roles.put(
                    PAD_CLOCKWISE.get(side),
                    ARROWS_CLOCKWISE.get((side + setup.rotation() / 90) % ARROWS_CLOCKWISE.size()));
        }
        GameControls controls = GameControls.of(setup, FoundControls.in(setup));
        Map<Button, Integer> keys = new EnumMap<>(Button.class);
        roles.forEach((button, role) -> keys.put(
                button, setup.choices().keys().getOrDefault(role.controls().get(0), controls.fixedKeyOf(role))));
        keys.values().removeIf(key -> key == Choices.UNBOUND || key >= Keypads.KEYS);
        return keys;
    }
}
