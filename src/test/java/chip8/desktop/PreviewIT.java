package chip8.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.gameboy.hardware.GameBoy;
import org.junit.jupiter.api.Test;

/** A Game Boy cartridge, exported by the built jar and played in its window. */
class PreviewIT extends Stage {
    @Test
    void aKeyReachesTheGameWhichDrawsAndBeeps() throws Exception {
        app = command("export", rom("F00A F029 D115 601E F018 120A"), "--to", "gameboy", "--platform", "chip8")
                .start();
        assertThat(exitStatus()).isZero();
        launch(folder.resolve("game.gb"));
        awaitTitle("Game Boy preview");
        await("the surround", () -> !pixelsOf(GameBoy.SHADES.rgb(2)).isEmpty());
        int dark = pixelsOf(GameBoy.SHADES.rgb(3)).size();
        xdotool("key", "space");
        await("a digit", () -> pixelsOf(GameBoy.SHADES.rgb(3)).size() > dark);
        await("a tone", () -> toneSeconds() > 0.4);
        xdotool("key", "ctrl+q");
        assertThat(exitStatus()).isZero();
    }
}
