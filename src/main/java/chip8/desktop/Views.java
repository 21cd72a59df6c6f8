package chip8.desktop;

import chip8.debug.Debugger;
import chip8.desktop.debugger.DebuggerView;
import chip8.desktop.input.InputFocus;
import chip8.desktop.library.LibraryView;
import chip8.desktop.ui.Dialogs;
import chip8.desktop.ui.MenuBar;
import chip8.desktop.ui.NoticesView;
import chip8.desktop.ui.PlayView;
import chip8.session.app.Downloads;
import chip8.session.app.Notices;
import chip8.session.debugging.Debugging;
import chip8.session.game.CurrentGame;
import chip8.session.game.LoadedGame;
import chip8.session.input.Controls;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Chooses what the interface shows: the library, a game or the debugger, under the menus, the dialog and the notices. */
final class Views {

    private final CurrentGame current;
    private final Controls controls;
    private final Notices notices;
    private final Debugging debugging;
    private final Downloads download;
    private final MenuBar menuBar;
    private final LibraryView library;
    private final PlayView play;
    private final Supplier<DebuggerView> newDebuggerView;
    private final Dialogs dialogs;
    private final NoticesView noticesView;
    private @Nullable DebuggerView debuggerView;

    Views(
            CurrentGame current,
            Controls controls,
            Notices notices,
            Debugging debugging,
            Downloads download,
            MenuBar menuBar,
            LibraryView library,
            PlayView play,
            Supplier<DebuggerView> newDebuggerView,
            Dialogs dialogs) {
        this.current = current;
        this.controls = controls;
        this.notices = notices;
        this.debugging = debugging;
        this.download = download;
        this.menuBar = menuBar;
        this.library = library;
        this.play = play;
        this.newDebuggerView = newDebuggerView;
        this.dialogs = dialogs;
        noticesView = new NoticesView(notices);
    }

    /** The debugger shows the game in a panel of its own. */
    boolean hideGame() {
        return debugging.showsPanels();
    }

    int widthBesideGame(LoadedGame game, float scale) {
        return Math.max(play.widthBesideGame(game, scale), dialogs.widthBesideGame(scale));
    }

    /** While a game plays, the arrows and the space bar are its own. */
    boolean takeArrows(InputFocus focus) {
        return current.get() == null || focus.isInList() || (dialogs.isOpen() && !focus.isAwaitingBinding());
    }

    boolean needPointer() {
        return menuBar.isShown() || dialogs.isOpen();
    }

    /** All that they show which can change without an input event. */
    List<Object> appearance() {
        LoadedGame game = current.get();
        return Arrays.asList(
                notices.current(),
                menuBar.isShown(),
                download.isRunning(),
                download.status(),
                download.fraction(),
                game,
                game == null ? null : controls.found(game),
                game != null && hideGame() ? game.now().clock() : null,
                game == null ? library.appearance() : play.appearance(game));
    }

    void draw() {
        if (menuBar.isShown()) {
            menuBar.draw(noticesView);
        }
        LoadedGame game = current.get();
        NoticesView.Room room = NoticesView.Room.wholeWindow();
        if (game == null) {
            library.draw();
        } else {
            library.leave();
            room = drawGame(game);
        }
        dialogs.draw(noticesView);
        noticesView.drawCards(dialogs.isOpen(), room);
    }

    private NoticesView.Room drawGame(LoadedGame game) {
        Debugger debugger = debugging.debugger();
        if (debugger == null || !debugging.showsPanels()) {
            return play.draw(game);
        }
        if (debuggerView == null) {
            debuggerView = newDebuggerView.get();
        }
        debuggerView.draw(game, debugger);
        return NoticesView.Room.wholeWindow();
    }
}
