package chip8.desktop.ui;

import chip8.desktop.input.Actions;
import chip8.desktop.input.InputFocus;
import chip8.desktop.preferences.GameDialog;
import chip8.desktop.preferences.GeneralKeysTab;
import chip8.desktop.preferences.KeyEditor;
import chip8.desktop.preferences.LibraryTab;
import chip8.desktop.preferences.PictureTab;
import chip8.desktop.preferences.PreferencesDialog;
import chip8.session.LoadedGame;
import chip8.session.Session;
import chip8.session.app.Colors;
import chip8.session.app.DatabaseDownload;
import chip8.session.app.Volume;

/** Puts each dialog together, and shows it. */
public final class DialogOpener {

    private final Session session;
    private final Colors colors;
    private final Volume volume;
    private final DatabaseDownload download;
    private final InputFocus focus;
    private final Dialogs dialogs;

    public DialogOpener(
            Session session,
            Colors colors,
            Volume volume,
            DatabaseDownload download,
            InputFocus focus,
            Dialogs dialogs) {
        this.session = session;
        this.colors = colors;
        this.volume = volume;
        this.download = download;
        this.focus = focus;
        this.dialogs = dialogs;
    }

    public void showPreferences(Actions actions) {
        dialogs.show(new PreferencesDialog(
                session,
                new PictureTab(session.storage(), colors, volume),
                new GeneralKeysTab(session, new KeyEditor(focus)),
                new LibraryTab(session.storage(), session.notices(), download, actions)));
    }

    public void showGameSettings() {
        dialogs.show(new GameDialog(session, dialogs::close, new KeyEditor(focus), false));
    }

    public void showGameKeys() {
        dialogs.show(new GameDialog(session, dialogs::close, new KeyEditor(focus), true));
    }

    public void showSlots(LoadedGame game, Actions actions) {
        dialogs.show(new SlotsDialog(session.saver(), game, colors, actions, dialogs));
    }

    public void showPauseMenu(Actions actions) {
        dialogs.show(new PauseMenu(session.saver(), actions, dialogs, this::showGameKeys));
    }

    public void showAbout() {
        dialogs.show(new AboutDialog());
    }

    public void showHelp() {
        dialogs.show(new HelpDialog());
    }
}
