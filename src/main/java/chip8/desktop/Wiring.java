package chip8.desktop;

import chip8.desktop.audio.Speaker;
import chip8.desktop.debugger.DebuggerView;
import chip8.desktop.input.Actions;
import chip8.desktop.input.ControlRouter;
import chip8.desktop.input.Gamepads;
import chip8.desktop.input.InputFocus;
import chip8.desktop.input.Redraws;
import chip8.desktop.input.WindowEvents;
import chip8.desktop.library.LibraryView;
import chip8.desktop.system.Window;
import chip8.desktop.ui.CrashCard;
import chip8.desktop.ui.DialogOpener;
import chip8.desktop.ui.Dialogs;
import chip8.desktop.ui.KeypadGrid;
import chip8.desktop.ui.KeypadView;
import chip8.desktop.ui.MenuBar;
import chip8.desktop.ui.Navigation;
import chip8.desktop.ui.PixelPicker;
import chip8.desktop.ui.PlayView;
import chip8.desktop.ui.StatusStrip;
import chip8.desktop.video.GameSize;
import chip8.desktop.video.GameView;
import chip8.rom.Setup;
import chip8.session.Player;
import chip8.session.RunControl;
import chip8.session.Session;
import chip8.session.app.Colors;
import chip8.session.app.Downloads;
import chip8.session.app.Volume;
import chip8.session.debugging.Debugging;
import chip8.session.debugging.RemoteControl;
import chip8.session.export.Captures;
import chip8.session.export.Exports;
import chip8.session.game.Launch;
import chip8.session.input.ScreenKeypad;
import chip8.session.library.Library;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes the parts of the running program, and hands each the others that it uses. No part knows this class. */
final class Wiring {
    private final Session session;
    private final @Nullable Integer askedScale;
    private final Speaker speaker = new Speaker();
    private final GameView view;
    private final InputFocus focus = new InputFocus();
    private final Redraws redraws = new Redraws();
    private final Colors colors;
    private final Volume volume;
    private final Downloads download;
    private final Captures captures;
    private final Exports exports;
    private final Debugging debugging;
    private final Player player;
    private final ScreenKeypad screenKeypad;
    private final Dialogs dialogs;
    private final DialogOpener opener;
    private final Navigation navigation;
    private final Actions actions;
    private final WindowEvents events;
    private final ImGuiLayer gui;
    private final MainLoop loop;

    Wiring(
            Window window,
            GameView view,
            Session session,
            Supplier<Library> library,
            Debugging debugging,
            Launch launch,
            @Nullable RemoteControl remote) {
        this.view = view;
        this.session = session;
        askedScale = launch.look().scale();
        this.debugging = debugging;
        colors = new Colors(session.storage().settings(), launch.look().palette());
        volume = new Volume(session.storage(), session.notices(), launch.look().mute());
        download = new Downloads(session.storage(), session.notices());
        captures = new Captures(session.storage().home(), session.notices(), colors);
        exports = new Exports(session.storage().home(), session.notices(), colors);
        player = new Player(session, captures, debugging, launch.script(), speaker::play);
        screenKeypad = new ScreenKeypad(session.storage(), session.controls()::gameControls, player.keypad());

        dialogs = new Dialogs(focus, player.keypad());
        opener = new DialogOpener(session, view, colors, volume, download, focus, dialogs);
        navigation = new Navigation(session.opener(), session.notices(), player, captures, dialogs, download);
        RunControl run = new RunControl(player, debugging);
        actions = new ActionHandler(
                window,
                session,
                captures,
                exports,
                debugging,
                run,
                screenKeypad,
                volume,
                navigation,
                dialogs,
                opener,
                this::hasMenus);

        events = new WindowEvents(
                new ControlRouter(
                        session.current(), session.controls(), session.notices(), player, screenKeypad, focus, actions),
                new Gamepads(window, session.storage().home(), session.notices()),
                redraws,
                this::openDropped);
        events.listenTo(window);

        gui = new ImGuiLayer(
                window, session.storage().home().cache(), session.notices(), focus, () -> views(window, library.get()));
        Renderer renderer = new Renderer(
                window, session.storage().settings(), session.mender(), player, debugging, colors, view, gui);
        loop = new MainLoop(window, session, player, dialogs, events, redraws, renderer, remote);
    }

    private void openDropped(String name) {
        if (debugging.isAttached()) {
            session.notices().tell("This window belongs to your editor, so it opens no other file");
        } else {
            navigation.openNamed(name);
        }
    }

    private boolean hasMenus() {
        return !gui.hasFailed();
    }

    private Views views(Window window, Library games) {
        MenuBar menuBar = new MenuBar(window, session.current(), debugging, actions, events);
        LibraryView library = new LibraryView(session, games, colors, download, navigation, actions);
        KeypadGrid grid = new KeypadGrid(session.controls(), player.keypad());
        PlayView play = new PlayView(
                new KeypadView(grid, session.controls(), screenKeypad, player, actions, opener::showGameKeys),
                new StatusStrip(player, session.controls(), captures, debugging, actions, menuBar::isShown),
                new CrashCard(session.mender(), session.notices(), opener.firmwareChooser(), actions),
                new PixelPicker(debugging, view),
                game -> keepScale(window, game.setup()));
        Supplier<DebuggerView> debugger = () -> new DebuggerView(
                session.current(), session.storage(), actions, debugging, view, colors, grid, player.keypad(), redraws);
        return new Views(
                session.current(),
                session.controls(),
                session.notices(),
                debugging,
                download,
                menuBar,
                library,
                play,
                debugger,
                dialogs);
    }

    /** The keypad takes its room from the picture, unless the picture's scale was asked for. */
    private void keepScale(Window window, Setup setup) {
        if (askedScale != null) {
            GameSize size =
                    GameSize.of(setup.platform(), setup.rotation(), askedScale).withMargin();
            window.growTo(size.width() + KeypadView.PIXELS_WIDE, 0);
        }
    }

    /** Writes the recording and the exports in progress. It may be called from any thread. */
    void finishCaptures() {
        captures.finish();
        exports.finish();
    }

    /** Runs the main loop, and afterwards closes the sound device and finishes the captures. */
    void run() {
        try (speaker) {
            loop.run(speaker, volume);
        } finally {
            finishCaptures();
        }
    }
}
