package chip8.desktop;

import chip8.desktop.debugger.DebuggerView;
import chip8.desktop.system.DisplayLoss;
import chip8.desktop.system.EventPump;
import chip8.desktop.system.Natives;
import chip8.desktop.system.Placement;
import chip8.desktop.system.UnavailableException;
import chip8.desktop.system.Window;
import chip8.desktop.system.WindowBounds;
import chip8.desktop.ui.MenuBar;
import chip8.desktop.ui.StatusStrip;
import chip8.desktop.video.GameSize;
import chip8.desktop.video.GameView;
import chip8.desktop.video.ScreenShader;
import chip8.play.Boot;
import chip8.play.Timeline;
import chip8.rom.Setup;
import chip8.session.Session;
import chip8.session.app.Background;
import chip8.session.app.Notices;
import chip8.session.debugging.Debugging;
import chip8.session.debugging.RemoteControl;
import chip8.session.game.Launch;
import chip8.session.game.LoadedGame;
import chip8.session.library.Library;
import chip8.store.Home;
import chip8.store.Setting;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Opens the window and the program of the command line side by side, and starts the main loop. */
public final class WindowLauncher {
    /** A game that is opened from the library gets pixels of a whole size. */
    private static final int LIBRARY_WIDTH = 960 + 2 * GameSize.MARGIN;

    private static final int LIBRARY_HEIGHT = 600;

    /** The game that was open at the end. */
    public record Outcome(Setup setup, Boot boot, Timeline timeline) {}

    private WindowLauncher() {}

    /** Runs until the window closes. Nothing comes back if no game was open then. */
    public static Optional<Outcome> run(Launch launch, Home home, Consumer<String> log) {
        return run(launch, home, log, null);
    }

    /** With a remote control, the game waits under a debugger whose panels are closed. */
    static Optional<Outcome> run(Launch launch, Home home, Consumer<String> log, @Nullable RemoteControl remote) {
        // The program is read while the graphics driver wakes up.
        Background loader = new Background("loader");
        CompletableFuture<Session> loading = loader.supply(() -> start(launch, home, log));
        Natives.prepare();
        CompletableFuture<Library> library = loader.supply(() -> startLibrary(Background.await(loading)));
        loader.run(home::sweep);
        try (Window window = openWindow(loading)) {
            GameView view =
                    new GameView(problem -> Background.await(loading).notices().report(problem));
            Session session = Background.await(loading);
            Debugging debugging = session.debugging();
            Wiring wiring =
                    new Wiring(window, view, session, () -> Background.await(library), debugging, launch, remote);
            if (remote != null) {
                debugging.attach(remote);
            } else if (launch.debug()) {
                debugging.toggle();
            }
            show(window, launch, session, debugging);
            // A logout, Ctrl+C or the loss of the display ends the process without closing the window.
            Runnable save = () -> saveAll(window, launch, session, wiring);
            Runtime.getRuntime().addShutdownHook(new Thread(save));
            DisplayLoss.beforeExit(save);
            if (remote == null) {
                wiring.run();
            } else {
                runDriven(wiring, debugging, remote);
            }
            return Optional.ofNullable(session.game())
                    .map(game -> new Outcome(game.setup(), game.equippedBoot(), game.timeline()));
        }
    }

    private static Session start(Launch launch, Home home, Consumer<String> log) {
        Session session = new Session(home, launch, new Notices(log));
        session.start();
        return session;
    }

    /** A large folder takes about as long to list as the window to open. */
    private static Library startLibrary(Session session) {
        Library library = new Library(session.storage(), session.notices(), session.opener());
        if (session.game() == null) {
            library.prepare();
        }
        return library;
    }

    private static void runDriven(Wiring wiring, Debugging debugging, RemoteControl remote) {
        remote.begin(debugging, EventPump::wake);
        try {
            wiring.run();
        } finally {
            remote.end();
        }
    }

    private static Window openWindow(CompletableFuture<Session> loading) {
        try {
            return new Window();
        } catch (UnavailableException problem) {
            // A bad file is the more useful thing to hear of.
            Background.await(loading);
            throw problem;
        }
    }

    /**
     * The game comes first, as it is quick to save and a logout does not wait for long. A logout may bring a signal and
     * the loss of the display at once, and neither may end the process while the other writes.
     */
    private static synchronized void saveAll(Window window, Launch launch, Session session, Wiring wiring) {
        session.saveBeforeExit();
        if (remembersWindow(launch)) {
            window.bounds().changed().ifPresent(left -> session.storage().set(Setting.WINDOW, left.text()));
            session.storage().awaitWrites();
        }
        wiring.finishCaptures();
    }

    /** A flag holds for one run, and a script must see the same window each time. */
    private static boolean remembersWindow(Launch launch) {
        return !launch.isScripted() && launch.look().scale() == null;
    }

    private static void show(Window window, Launch launch, Session session, Debugging debugging) {
        LoadedGame game = session.game();
        Optional<Placement> left = remembersWindow(launch)
                ? Placement.parse(session.storage().settings().get(Setting.WINDOW))
                : Optional.empty();
        if (left.isPresent()) {
            window.bounds().show(left.get());
        } else if (debugging.showsPanels()) {
            window.bounds().show(DebuggerView.WIDTH, DebuggerView.HEIGHT);
        } else if (game == null) {
            window.bounds().show(LIBRARY_WIDTH, LIBRARY_HEIGHT);
        } else {
            showForGame(window.bounds(), game.setup(), launch.look().scale());
        }
        if (launch.look().fullscreen()) {
            window.toggleFullscreen();
        }
        // Mesa takes up a window's new size only at a swap, and would draw the first picture at the old one.
        ScreenShader.clear(window.area(), 0);
        window.present();
    }

    private static void showForGame(WindowBounds bounds, Setup setup, @Nullable Integer askedScale) {
        GameSize size =
                GameSize.of(setup.platform(), setup.rotation(), askedScale).withMargin();
        int height = MenuBar.HEIGHT + size.height() + StatusStrip.HEIGHT;
        if (askedScale == null) {
            bounds.show(size.width(), height);
        } else {
            bounds.showExactly(size.width(), height);
        }
    }
}
