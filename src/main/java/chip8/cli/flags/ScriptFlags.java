package chip8.cli.flags;

import static java.util.Objects.requireNonNullElse;

import chip8.io.UnusableException;
import chip8.play.Boot;
import chip8.play.Press;
import chip8.rom.Setup;
import chip8.rom.controls.FoundControls;
import chip8.rom.decide.SettingSources;
import chip8.session.input.KeyMap;
import chip8.session.input.Keystroke;
import chip8.store.Home;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that play a program without a player. */
public final class ScriptFlags {
    public static final int HEADLESS_FRAMES = 600;

    /** An hour. Without --frames, only the debugger runs further than 600 frames, and only if it is told to. */
    private static final int LAST_KEYSTROKE = 216_000;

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

    @Option(
            names = "--keyboard",
            paramLabel = "KEY@FRAME+HOLD",
            split = ",",
            description =
                    "As --press, for keys of the computer's keyboard, such as Space@60+5, Left, 4 or Q. They press what they do in the window. Only without a window.")
    public List<Keystroke> keystrokes = new ArrayList<>();

    /** All the CHIP-8 keys that the two flags press in a run without a window, which knows nothing of the user's settings. */
    public List<Press> pressesFor(SettingSources sources, Boot boot, Home home) {
        Setup setup = sources.propose();
        Press.requireKeys(presses, setup.platform());
        if (keystrokes.isEmpty() || !setup.fits()) {
            return presses;
        }
        KeyMap keyMap = new KeyMap(home.settings(), sources, FoundControls.in(setup));
        List<Keystroke> inTime = keystrokes.stream()
                .filter(stroke -> stroke.first() < (frames == null ? LAST_KEYSTROKE : frames))
                .toList();
        return Keystroke.addTo(presses, inTime, keyMap, boot.cpu(setup), boot.state(setup));
    }

    /** For the runs that cannot take {@code --keyboard}. */
    public void refuseKeystrokes() {
        if (!keystrokes.isEmpty()) {
            throw new UnusableException(
                    "--keyboard is for 'chip8 run --headless', 'debug --headless' and 'check' of a CHIP-8 program; --press works everywhere");
        }
    }

    public int headlessFrames() {
        return requireNonNullElse(frames, HEADLESS_FRAMES);
    }
}
