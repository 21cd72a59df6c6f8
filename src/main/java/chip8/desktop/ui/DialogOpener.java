package chip8.desktop.ui;

import chip8.desktop.input.Actions;
import chip8.desktop.input.InputFocus;
import chip8.desktop.preferences.FirmwareChooser;
import chip8.desktop.preferences.GameDialog;
import chip8.desktop.preferences.GameKeysTab;
import chip8.desktop.preferences.GeneralKeysTab;
import chip8.desktop.preferences.KeyEditor;
import chip8.desktop.preferences.LibraryTab;
import chip8.desktop.preferences.PictureTab;
import chip8.desktop.preferences.PreferencesDialog;
import chip8.desktop.video.GameView;
import chip8.desktop.video.LookPreviews;
import chip8.session.Session;
import chip8.session.app.Colors;
import chip8.session.app.Downloads;
import chip8.session.app.Volume;
import chip8.session.game.LoadedGame;

/** Puts each dialog together, and shows it. */
public final class DialogOpener {

    private final Session session;
    private final GameView view;
    private final Colors colors;
    private final Volume volume;
    private final Downloads download;
    private final InputFocus focus;
    private final Dialogs dialogs;

    public DialogOpener(
            Session session,
            GameView view,
            Colors colors,
            Volume volume,
            Downloads download,
            InputFocus focus,
            Dialogs dialogs) {
        this.session = session;
        this.view = view;
        this.colors = colors;
        this.volume = volume;
        this.download = download;
        this.focus = focus;
        this.dialogs = dialogs;
    }

    public void showPreferences(Actions actions) {
        dialogs.show(new PreferencesDialog(
                session.current(),
                session.storage(),
                firmwareChooser(),
                new PictureTab(session.storage(), colors, volume, new LookPreviews(view)),
                new GeneralKeysTab(session.storage().settings(), session.remapping(), new KeyEditor(focus)),
                new LibraryTab(session.storage(), session.notices(), download, actions)));
    }

    public void showGameSettings() {
        showGameDialog(false);
    }

    public void showGameKeys() {
        showGameDialog(true);
    }

    private void showGameDialog(boolean startsOnKeys) {
        GameKeysTab keys = new GameKeysTab(session.controls(), session.remapping(), new KeyEditor(focus));
        dialogs.show(new GameDialog(session.current(), session.reloader(), colors, dialogs::close, keys, startsOnKeys));
    }

    public FirmwareChooser firmwareChooser() {
        return new FirmwareChooser(session.current(), session.storage(), session.notices(), session.reloader());
    }

    public void showSlots(LoadedGame game, Actions actions) {
        dialogs.show(new SlotsDialog(session.saver(), game, colors, actions, dialogs));
    }

    public void showPauseMenu(LoadedGame game, Actions actions) {
        dialogs.show(new PauseMenu(
                new GameGuide(session.controls(), game), session.saver(), actions, dialogs, this::showGameKeys));
    }

    public void showAbout() {
        dialogs.show(new AboutDialog());
    }

    public void showHelp() {
        dialogs.show(new HelpDialog());
    }
}
