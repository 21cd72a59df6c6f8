package chip8.cli.commands;

import chip8.cli.flags.OutputFlags;
import chip8.cli.flags.WindowFlags;
import chip8.cli.output.StateText;
import chip8.cli.output.Terminal;
import chip8.cli.output.TextOutput;
import chip8.core.Platform;
import chip8.core.Screen;
import chip8.core.State;
import chip8.io.SafeFiles;
import chip8.io.UnusableException;
import chip8.media.FrameSound;
import chip8.media.Palette;
import chip8.media.Picture;
import chip8.media.WavWriter;
import chip8.rom.Setup;
import java.io.IOException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Writes the dumps, the sound and the screenshot of a run. It opens no file before the run has started. */
final class Recorder implements AutoCloseable {
    private final OutputFlags flags;
    private final Terminal terminal;
    private boolean opened;
    private @Nullable TextOutput dump;
    private @Nullable WavWriter wav;
    private String dumped = "";

    Recorder(OutputFlags flags, Terminal terminal) {
        this.flags = flags;
        this.terminal = terminal;
    }

    private void open() {
        if (opened) {
            return;
        }
        opened = true;
        dump = flags.dump == null ? null : new TextOutput(flags.dump, terminal);
        try {
            wav = flags.wav == null ? null : new WavWriter(flags.wav);
        } catch (IOException problem) {
            throw wavFailure(problem);
        }
    }

    void afterFrame(Platform platform, State state) {
        afterFrame(state.clock().frame(), () -> StateText.json(state), () -> FrameSound.of(platform, state));
    }

    void afterFrame(long frames, Supplier<String> json, Supplier<FrameSound> sound) {
        open();
        if (flags.dumpEvery != null && frames % flags.dumpEvery == 0) {
            dump(json.get());
        }
        try {
            if (wav != null) {
                wav.add(sound.get());
            }
        } catch (IOException problem) {
            throw wavFailure(problem);
        }
    }

    void finish(Setup setup, State last, WindowFlags look) {
        finish(() -> StateText.json(last), () -> screenshot(setup, last.screen(), look));
    }

    private static byte[] screenshot(Setup setup, Screen screen, WindowFlags look) {
        Palette palette = look.palette != null
                ? look.palette
                : Palette.DEFAULT.with(setup.choices().colors());
        int scale = look.scale != null ? look.scale : 512 / screen.width();
        return Picture.of(screen, palette).rotated(setup.rotation()).png(scale);
    }

    void finish(Supplier<String> json, Supplier<byte[]> png) {
        open();
        String last = dump == null ? dumped : json.get();
        if (!last.equals(dumped)) {
            dump(last);
        }
        if (flags.screenshot != null) {
            SafeFiles.write(flags.screenshot, png.get());
        }
    }

    private void dump(String json) {
        if (dump != null) {
            dump.line(json);
            dump.flush();
            dumped = json;
        }
    }

    private UnusableException wavFailure(IOException problem) {
        return new UnusableException("write", String.valueOf(flags.wav), problem);
    }

    @Override
    public void close() {
        TextOutput text = dump;
        try (text) {
            if (wav != null) {
                wav.close();
            }
        } catch (IOException problem) {
            throw wavFailure(problem);
        }
    }
}
