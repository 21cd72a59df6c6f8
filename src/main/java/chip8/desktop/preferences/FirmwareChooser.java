package chip8.desktop.preferences;

import chip8.core.Platform;
import chip8.desktop.system.FileDialogs;
import chip8.session.app.Notices;
import chip8.session.app.Storage;
import chip8.session.game.CurrentGame;
import chip8.session.game.GameReloader;
import chip8.session.game.LoadedGame;
import chip8.store.Setting;

/** Lets the user name an image of a computer's own software. */
public final class FirmwareChooser {

    private final CurrentGame current;
    private final Storage storage;
    private final Notices notices;
    private final GameReloader reloader;

    public FirmwareChooser(CurrentGame current, Storage storage, Notices notices, GameReloader reloader) {
        this.current = current;
        this.storage = storage;
        this.notices = notices;
        this.reloader = reloader;
    }

    /** Asks for an image, and restarts the game if that was waiting for it. */
    public void choose(Platform platform) {
        notices.attempt(() -> FileDialogs.openAnyFile().ifPresent(image -> {
            storage.set(Setting.firmware(platform), image.toAbsolutePath().toString());
            LoadedGame game = current.get();
            if (game != null && game.now().status().isFinal()) {
                reloader.reset();
            }
        }));
    }
}
