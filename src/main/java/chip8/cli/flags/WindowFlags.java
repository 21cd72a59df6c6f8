package chip8.cli.flags;

import chip8.media.Palette;
import chip8.session.game.Launch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how a game looks and sounds. */
public final class WindowFlags {
    @Option(
            names = "--scale",
            paramLabel = "N",
            converter = Converters.Scale.class,
            description = "Window or screenshot pixels for each CHIP-8 pixel.")
    public @Nullable Integer scale;

    @Option(names = "--fullscreen", description = "Fill the screen.")
    boolean fullscreen;

    @Option(
            names = "--palette",
            paramLabel = "NAME",
            description = "One of midnight, white, green, amber, lcd, paper, octo.")
    public @Nullable Palette palette;

    @Option(names = "--mute", description = "No sound.")
    boolean mute;

    public Launch.Look look() {
        return new Launch.Look(scale, fullscreen, palette, mute);
    }
}
