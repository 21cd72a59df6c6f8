package chip8.desktop;

import static java.util.Objects.requireNonNullElse;
import static org.lwjgl.glfw.GLFW.glfwPollEvents;
import static org.lwjgl.glfw.GLFW.glfwWaitEventsTimeout;

import chip8.core.State;
import chip8.core.Status;
import chip8.core.text.Hex;
import chip8.debug.Debugger;
import chip8.play.FaultReport;
import chip8.play.Pacer;
import chip8.rom.Setup;
import chip8.session.Background;
import chip8.session.Launch;
import chip8.session.LoadedGame;
import chip8.session.Notices;
import chip8.session.Session;
import chip8.store.Home;
import chip8.store.Setting;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The window's main loop. */
public final class WindowLauncher {
    private static final int DEFAULT_SCALE = 15;
    private static final int TALL_SCALE = 10;
    private static final int DEFAULT_HEIGHT = 600;
    private static final long MAX_SKIP_NANOS = 50_000_000;
    private static final double IDLE_SECONDS = 0.1;

    /** The game that was open at the end. */
    public record Outcome(Setup setup, State last) {}

    private final App app;
    private final Input input;
    private final ImGuiLayer gui;
    private final Pacer pacer = new Pacer(System.nanoTime());
    private boolean started;
    private boolean stale;
    private long drawn = System.nanoTime() - MAX_SKIP_NANOS;

    private WindowLauncher(App app) {
        this.app = app;
        input = new Input(app);
        gui = new ImGuiLayer(app, input);
    }

    /** Runs until the window closes. Nothing comes back if no game was open then. */
    public static Optional<Outcome> run(Launch launch, Home home, Consumer<String> log) {
        Session session = new Session(home, launch, new Notices(log));
        // The program is read while the graphics driver wakes up.
        Background loader = new Background("loader");
        CompletableFuture<Boolean> loading = loader.supply(() -> {
            session.start();
            return true;
        });
        Natives.prepare();
        loader.run(Natives::preload);
        try (Window window = openWindow(loading)) {
            App app = new App(window, session, launch);
            awaitProgram(loading, session.notices());
            WindowLauncher desktop = new WindowLauncher(app);
            desktop.show(launch);
            // A logout or Ctrl+C ends the process without closing the window.
            Runtime.getRuntime().addShutdownHook(new Thread(session::saveBeforeExit));
            desktop.loop();
            return Optional.ofNullable(session.game()).map(game -> new Outcome(game.setup(), game.now()));
        }
    }

    private static Window openWindow(CompletableFuture<Boolean> loading) {
        try {
            return new Window();
        } catch (UnavailableException problem) {
            // A bad file is the more useful thing to hear of.
            Background.await(loading);
            throw problem;
        }
    }

    @SuppressWarnings(
            "SystemConsoleNull") // Installers are built with Java 17 or 25, where it is null without a terminal.
    private static void awaitProgram(CompletableFuture<Boolean> loading, Notices notices) {
        if (System.getProperty("jpackage.app-path") != null && System.console() == null) {
            // After a double-click there is no terminal to read an error in.
            notices.attempt(() -> Background.await(loading));
        } else {
            Background.await(loading);
        }
    }

    private void show(Launch launch) {
        LoadedGame game = app.session.game();

        if (launch.debug()) {
            app.debugging.toggle();
            app.window.show(App.DEBUGGER_WIDTH, App.DEBUGGER_HEIGHT);
        } else if (game == null) {
            app.window.show(64 * DEFAULT_SCALE, DEFAULT_HEIGHT);
        } else {
            int rows = 64
                    * game.setup().platform().display().height()
                    / game.setup().platform().display().width();
            boolean upright = game.setup().rotation() % 180 == 0;
            int scale = requireNonNullElse(launch.look().scale(), rows == 64 || !upright ? TALL_SCALE : DEFAULT_SCALE);
            app.window.show(scale * (upright ? 64 : rows), scale * (upright ? rows : 64));
        }
        if (launch.look().fullscreen()) {
            app.window.toggleFullscreen();
        }
    }

    private void loop() {
        try (Speaker speaker = app.speaker) {
            while (!app.window.shouldClose() && !app.player.isDone()) {
                awaitFrame();
                speaker.setVolume(app.isMuted() ? 0 : app.settings.get(Setting.VOLUME) / 100f);
                frame();
                if (!started) {
                    // Whatever the first picture can do without has waited until now.
                    started = true;
                    pacer.restart(System.nanoTime());
                    speaker.start();
                    app.window.setIcon();
                    gui.prepare();
                }
            }
        } finally {
            app.captures.finish();
        }
    }

    private boolean isPlaying(@Nullable LoadedGame game) {
        return game != null && app.dialog == null && !app.window.isMinimised() && app.player.wantsFrames(game);
    }

    private void awaitFrame() {
        LoadedGame game = app.session.game();
        if (isPlaying(game) || input.isUnsettled()) {
            for (long wait = pacer.nanosUntilDue(System.nanoTime());
                    wait > 0;
                    wait = pacer.nanosUntilDue(System.nanoTime())) {
                LockSupport.parkNanos(wait);
            }
            pacer.begin(
                    System.nanoTime(),
                    game == null ? 60 : game.setup().platform().framesPerSecond());
            glfwPollEvents();
        } else {
            glfwWaitEventsTimeout(IDLE_SECONDS);
            pacer.restart(System.nanoTime());
        }
        if (started) {
            input.pollGamepads();
            FinderFiles.drain(input::onFile);
        }
        app.session.attend(System.nanoTime(), isPlaying(game));
    }

    private void frame() {
        LoadedGame game = app.session.game();

        if (game != null) {
            if (isPlaying(game)) {
                app.player.frame(game);
            }
            // Whoever rewinds, or looks at a program that has stopped, wants to see exactly what is there.
            boolean exact =
                    app.player.isRewinding() || game.now().status().isFinal() || (gui.hidesGame() && !isPlaying(game));
            stale |= app.view.update(
                    game.now().screen(),
                    app.colors.of(game.setup()),
                    app.settings.get(Setting.PHOSPHOR) && !exact,
                    !isPlaying(game));
        }
        app.window.setTitle(title(game));
        if (gui.hasNews()) {
            input.disturb();
        }

        // When the next frame is due already, catching up comes before drawing, but not for long.
        long now = System.nanoTime();
        if (isPlaying(game) && pacer.nanosUntilDue(now) < 0 && now - drawn < MAX_SKIP_NANOS) {
            return;
        }
        if ((stale || input.isUnsettled()) && !app.window.isMinimised()) {
            draw(game);
            drawn = now;
            stale = false;
        }
        input.settle();
    }

    private void draw(@Nullable LoadedGame game) {
        Area window = app.window.area();
        ScreenShader.clear(window);
        if (game != null && !gui.hidesGame()) {
            app.view.draw(game, gui.roomForGame(window), window, app.settings);
        }
        gui.draw();
        app.window.present();
    }

    /** It says all that matters, for the computers on which ImGui does not load. */
    private String title(@Nullable LoadedGame game) {
        if (game == null) {
            return gui.hasFailed() ? "chip8 - drop a ROM here, or press Ctrl+O" : "chip8";
        } else if (game.now().status() instanceof Status.Fault fault) {
            return FaultReport.of(game.setup().platform(), game.now().pc(), fault)
                    .toString()
                    .replace("\n", "; ");
        }
        Debugger debugger = app.debugging.debugger();
        if (debugger != null) {
            return game.about().title()
                    + (debugger.isRunning()
                            ? ""
                            : " at " + Hex.address(game.now().pc())) + " - chip8 debugger";
        }
        return game.about().title() + (app.player.isPaused() ? " (paused)" : "") + " - chip8";
    }
}
