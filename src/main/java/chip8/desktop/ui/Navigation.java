package chip8.desktop.ui;

import chip8.io.SafeFiles;
import chip8.session.GameOpener;
import chip8.session.Player;
import chip8.session.app.Downloads;
import chip8.session.app.Notices;
import chip8.session.export.Captures;
import chip8.session.game.Location;
import java.nio.file.Path;

/** Goes from the library into a game, from one game to another, and back. */
public final class Navigation {

    private final GameOpener opener;
    private final Notices notices;
    private final Player player;
    private final Captures captures;
    private final Dialogs dialogs;
    private final Downloads downloads;

    public Navigation(
            GameOpener opener,
            Notices notices,
            Player player,
            Captures captures,
            Dialogs dialogs,
            Downloads downloads) {
        this.downloads = downloads;
        this.opener = opener;
        this.notices = notices;
        this.player = player;
        this.captures = captures;
        this.dialogs = dialogs;
    }

    /** The CHIP-8 Archive's ZIP is installed instead. */
    public void open(Path file) {
        play(() -> openOrInstall(file));
    }

    public void open(Location location) {
        play(() -> opener.open(location));
    }

    /** A file that the window system hands over, whose name may not be a valid path. */
    public void openNamed(String name) {
        play(() -> openOrInstall(SafeFiles.path(name)));
    }

    private void openOrInstall(Path file) {
        if (downloads.installIfArchive(file)) {
            opener.close();
        } else {
            opener.open(file);
        }
    }

    /** Opens something, and lets it play. If it cannot be opened, the game before it goes on. */
    private void play(Runnable opening) {
        if (notices.attempt(opening)) {
            dialogs.close();
            captures.stop();
            player.setPaused(false);
        }
    }

    public void showLibrary() {
        dialogs.close();
        captures.stop();
        opener.close();
    }
}
