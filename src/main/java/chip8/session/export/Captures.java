package chip8.session.export;

import chip8.core.Screen;
import chip8.io.SafeFiles;
import chip8.media.GifRecording;
import chip8.media.Picture;
import chip8.play.Recordings;
import chip8.rom.Recording;
import chip8.session.app.Background;
import chip8.session.app.Colors;
import chip8.session.app.Notices;
import chip8.session.game.LoadedGame;
import chip8.store.Home;
import chip8.store.ReplayFile;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Screenshots, GIF recordings and replays, which go to a folder of their own. */
public final class Captures {
    private static final int SCREENSHOT_WIDTH = 1024;

    private record Take(GifRecording recording, LoadedGame game) {}

    private final Home home;
    private final Notices notices;
    private final Colors colors;
    private final Background encoder = new Background("captures");
    private @Nullable Take take;

    public Captures(Home home, Notices notices, Colors colors) {
        this.home = home;
        this.notices = notices;
        this.colors = colors;
    }

    public void screenshot(LoadedGame game) {
        Screen screen = game.now().screen();
        Picture picture =
                Picture.of(screen, colors.of(game.setup())).rotated(game.setup().rotation());
        write(game, ".png", () -> picture.png(SCREENSHOT_WIDTH / screen.width()));
    }

    /** Of the game up to this moment. */
    public void saveReplay(LoadedGame game) {
        Recording replay = Recordings.of(game.setup(), game.equippedBoot(), game.timeline());
        write(
                game,
                "." + ReplayFile.EXTENSION,
                () -> ReplayFile.bytes(replay, game.setup().program()));
    }

    /** The length of the recording in progress, or -1. */
    public synchronized int seconds() {
        return take == null ? -1 : take.recording().seconds();
    }

    public synchronized void toggleRecording(LoadedGame game) {
        if (take != null) {
            stop();
        } else {
            take = new Take(new GifRecording(game.setup().platform().framesPerSecond()), game);
            record(game);
        }
    }

    public synchronized void record(LoadedGame game) {
        if (take != null) {
            take.recording().add(game.now().screen(), colors.of(game.setup()));
            if (take.recording().isFull()) {
                stop();
            }
        }
    }

    public synchronized void stop() {
        Take done = take;
        take = null;
        if (done != null) {
            notices.tell("Writing the recording…");
            write(
                    done.game(),
                    ".gif",
                    () -> done.recording().encode(done.game().setup().rotation()));
        }
    }

    /** Stops, and waits until all is written. Any thread may call it, and more than once, as a shutdown hook does. */
    public void finish() {
        stop();
        encoder.drain();
    }

    private void write(LoadedGame game, String extension, Supplier<byte[]> content) {
        encoder.run(() -> notices.attempt(() -> {
            SafeFiles.createFolder(home.captures());
            Path file = SafeFiles.unusedName(
                    home.captures().resolve(game.setup().program().name() + extension));
            SafeFiles.write(file, content.get());
            notices.tell("Saved " + file);
        }));
    }
}
