package chip8.desktop;

import chip8.desktop.audio.Speaker;
import chip8.desktop.input.Redraws;
import chip8.desktop.input.WindowEvents;
import chip8.desktop.system.EventPump;
import chip8.desktop.system.HeapTrimmer;
import chip8.desktop.system.Sleep;
import chip8.desktop.system.Window;
import chip8.desktop.ui.Dialogs;
import chip8.play.Pacer;
import chip8.session.Player;
import chip8.session.Session;
import chip8.session.app.Volume;
import chip8.session.debugging.RemoteControl;
import chip8.session.game.LoadedGame;
import org.jspecify.annotations.Nullable;

/** Waits for each frame, plays it, and draws it if anything has changed. */
final class MainLoop {
    private static final long MAX_SKIP_NANOS = 50_000_000;
    private static final int LIBRARY_FRAMES_PER_SECOND = 60;

    private final Window window;
    private final Session session;
    private final Player player;
    private final Dialogs dialogs;
    private final WindowEvents events;
    private final Redraws redraws;
    private final Renderer renderer;
    private final @Nullable RemoteControl remote;
    private final EventPump pump;
    private final Pacer pacer = new Pacer(System.nanoTime());
    private boolean started;
    private boolean stale;
    private long drawn = System.nanoTime() - MAX_SKIP_NANOS;

    MainLoop(
            Window window,
            Session session,
            Player player,
            Dialogs dialogs,
            WindowEvents events,
            Redraws redraws,
            Renderer renderer,
            @Nullable RemoteControl remote) {
        this.window = window;
        this.session = session;
        this.player = player;
        this.dialogs = dialogs;
        this.events = events;
        this.redraws = redraws;
        this.renderer = renderer;
        this.remote = remote;
        pump = new EventPump(window, redraws::request, this::frameWhileDragged);
    }

    /** Runs until the window closes or {@code --frames} runs out. */
    void run(Speaker speaker, Volume volume) {
        while (!window.shouldClose() && !player.isDone()) {
            awaitFrame();
            speaker.setVolume(volume.gain());
            frame();
            if (!started) {
                // Whatever the first picture can do without has waited until now.
                started = true;
                speaker.start();
                HeapTrimmer.start();
                renderer.finishStarting();
                pacer.restart(System.nanoTime());
            }
        }
    }

    private boolean isPlaying(@Nullable LoadedGame game) {
        // An editor's step must end even if the window is out of the way.
        boolean putAway = window.isMinimised() && remote == null;
        return game != null && !dialogs.isOpen() && !putAway && player.wantsFrames(game);
    }

    private void awaitFrame() {
        LoadedGame game = session.game();
        if (isPlaying(game) || redraws.arePending()) {
            Sleep.untilDue(pacer);
            beginFrame(game);
            pump.poll();
        } else {
            pump.await(events.idleSeconds());
            pacer.restart(System.nanoTime());
        }
        window.bounds().follow();
        if (started) {
            events.poll();
            session.controls().find();
        }
        session.keepHouse(System.nanoTime(), isPlaying(game));
        if (remote != null) {
            obey(remote);
        }
    }

    private void obey(RemoteControl editor) {
        if (editor.serve()) {
            redraws.request();
        }
        if (editor.isClosing()) {
            window.requestClose();
        }
    }

    private void beginFrame(@Nullable LoadedGame game) {
        int rate = game == null
                ? LIBRARY_FRAMES_PER_SECOND
                : game.setup().platform().framesPerSecond();
        pacer.begin(System.nanoTime(), rate);
    }

    private void frameWhileDragged() {
        if (started && !player.isDone() && pacer.nanosUntilDue(System.nanoTime()) <= 0) {
            beginFrame(session.game());
            frame();
        }
    }

    private void frame() {
        LoadedGame game = session.game();
        if (game != null) {
            if (isPlaying(game) && !player.isDone()) {
                player.frame(game);
            }
            stale |= renderer.updatePicture(game, isPlaying(game));
        }
        if (renderer.updateInterface(game)) {
            redraws.request();
        }
        // When the next frame is due already, catching up comes before drawing, but not for long.
        long now = System.nanoTime();
        if (isPlaying(game) && pacer.nanosUntilDue(now) < 0 && now - drawn < MAX_SKIP_NANOS) {
            return;
        }
        if ((stale || redraws.arePending()) && !window.isMinimised()) {
            renderer.draw(game);
            drawn = now;
            stale = false;
        }
        redraws.frameDone();
    }
}
