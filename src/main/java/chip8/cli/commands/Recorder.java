package chip8.cli.commands;

import chip8.cli.flags.OutputFlags;
import chip8.cli.flags.WindowFlags;
import chip8.cli.output.StateText;
import chip8.cli.output.Terminal;
import chip8.cli.output.TextOutput;
import chip8.core.Screen;
import chip8.core.State;
import chip8.io.SafeFiles;
import chip8.io.UnusableException;
import chip8.media.FrameSound;
import chip8.media.GifRecording;
import chip8.media.Palette;
import chip8.media.Picture;
import chip8.media.WavWriter;
import chip8.play.Boot;
import chip8.play.Recordings;
import chip8.play.Timeline;
import chip8.rom.Recording;
import chip8.rom.Setup;
import chip8.store.ReplayFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Writes the dumps, the sound, the pictures and the replay of a run. It opens no file before the run has started. */
final class Recorder implements AutoCloseable {
    private final OutputFlags flags;
    private final Terminal terminal;
    private final WindowFlags look;
    private boolean opened;
    private @Nullable TextOutput dump;
    private @Nullable WavWriter wav;
    private @Nullable GifRecording gif;
    private boolean gifIsCut;
    private String dumped = "";

    Recorder(OutputFlags flags, WindowFlags look, Terminal terminal) {
        this.look = look;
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

    void afterFrame(Setup setup, State state) {
        afterFrame(state.clock().frame(), () -> StateText.json(state), () -> FrameSound.of(setup.platform(), state));
        if (flags.gif != null) {
            film(setup, state.screen());
        }
    }

    private GifRecording film(Setup setup, Screen screen) {
        if (gif == null) {
            gif = new GifRecording(setup.platform().framesPerSecond());
        }
        gifIsCut = gif.isFull();
        if (!gifIsCut) {
            gif.add(screen, palette(setup));
        }
        return gif;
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

    void finish(Setup setup, Boot boot, Timeline timeline) {
        finish(setup, timeline.now(), () -> Recordings.of(setup, boot, timeline));
    }

    void finish(Setup setup, State last, Supplier<Recording> replay) {
        finish(() -> StateText.json(last), () -> screenshot(setup, last.screen()));
        if (flags.gif != null) {
            writeGif(flags.gif, gif != null ? gif : film(setup, last.screen()), setup.rotation());
        }
        if (flags.replay != null) {
            ReplayFile.write(flags.replay, replay.get(), setup.program());
        }
    }

    private void writeGif(Path file, GifRecording pictures, int rotation) {
        SafeFiles.write(file, pictures.encode(rotation));
        if (gifIsCut) {
            terminal.warn(file + " has reached the limit of an animation, and shows only the first "
                    + pictures.seconds() + " seconds");
        }
    }

    private Palette palette(Setup setup) {
        return look.palette != null
                ? look.palette
                : Palette.DEFAULT.with(setup.choices().colors());
    }

    private byte[] screenshot(Setup setup, Screen screen) {
        int scale = look.scale != null ? look.scale : 512 / screen.width();
        return Picture.of(screen, palette(setup)).rotated(setup.rotation()).png(scale);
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
