package chip8.cli.flags;

import static java.util.Objects.requireNonNullElse;

import chip8.play.Press;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that play a program without a player. */
public final class ScriptFlags {
    public static final int HEADLESS_FRAMES = 600;

    @Option(
            names = "--frames",
            paramLabel = "N",
            converter = Converters.Frames.class,
            description = "Stop after N frames; also closes a window. Default: 600 when headless.")
    public @Nullable Integer frames;

    @Option(
            names = "--press",
            paramLabel = "KEY@FRAME+HOLD",
            split = ",",
            description =
                    "A@60+5: key A is down in frames 60 to 64. Frames count from 0. Keys 10 to 1F are CHIP-8X's second keypad.")
    public List<Press> presses = new ArrayList<>();

    public int headlessFrames() {
        return requireNonNullElse(frames, HEADLESS_FRAMES);
    }
}
