package chip8.desktop.preferences;

import chip8.core.Platform;
import chip8.desktop.system.FileDialogs;
import chip8.session.LoadedGame;
import chip8.session.Session;
import chip8.store.Setting;

/** Lets the user name an image of a computer's own software. */
public final class FirmwareChooser {

    private FirmwareChooser() {}

    /** Asks for an image, and restarts the game if that was waiting for it. */
    public static void choose(Session session, Platform platform) {
        session.notices()
                .attempt(() -> FileDialogs.openAnyFile().ifPresent(image -> {
                    session.storage()
                            .set(
                                    Setting.firmware(platform),
                                    image.toAbsolutePath().toString());
                    LoadedGame game = session.game();
                    if (game != null && game.now().status().isFinal()) {
                        session.reloader().reset();
                    }
                }));
    }
}
