package chip8.cli;

import chip8.core.Platform;
import chip8.core.State;
import chip8.io.SafeFiles;
import chip8.io.UnusableException;
import chip8.media.FrameSound;
import chip8.media.Palette;
import chip8.media.Picture;
import chip8.media.WavWriter;
import chip8.rom.Setup;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Writes the dumps, the sound and the screenshot of a run. It opens no file before the run has started. */
final class Recorder implements AutoCloseable {
    private final OutputFlags flags;
    private final Terminal terminal;
    private boolean opened;
    private @Nullable TextOutput dump;
    private @Nullable WavWriter wav;
    private @Nullable State dumped;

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
        open();
        if (flags.dumpEvery != null && state.clock().frame() % flags.dumpEvery == 0) {
            dump(state);
        }
        try {
            if (wav != null) {
                wav.add(FrameSound.of(platform, state));
            }
        } catch (IOException problem) {
            throw wavFailure(problem);
        }
    }

    void finish(Setup setup, State last, WindowFlags look) {
        open();
        if (!last.equals(dumped)) {
            dump(last);
        }
        if (flags.screenshot != null) {
            Palette palette = look.palette != null
                    ? look.palette
                    : Palette.DEFAULT.with(setup.choices().colors());
            int scale = look.scale != null ? look.scale : 512 / last.screen().width();
            SafeFiles.write(
                    flags.screenshot,
                    Picture.of(last.screen(), palette).rotated(setup.rotation()).png(scale));
        }
    }

    private void dump(State state) {
        if (dump != null) {
            dump.line(StateText.json(state));
            dump.flush();
            dumped = state;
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
