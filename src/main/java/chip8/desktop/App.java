package chip8.desktop;

import chip8.core.Platform;
import chip8.debug.Debugger;
import chip8.session.Background;
import chip8.session.Captures;
import chip8.session.Colors;
import chip8.session.Debugging;
import chip8.session.Launch;
import chip8.session.Library;
import chip8.session.LoadedGame;
import chip8.session.Notices;
import chip8.session.Player;
import chip8.session.Session;
import chip8.store.Setting;
import chip8.store.Settings;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The parts of the running program, for the menus, dialogs and keys that command them. */
final class App {
    static final int DEBUGGER_WIDTH = 1280;
    static final int DEBUGGER_HEIGHT = 720;

    final Window window;
    final Session session;
    final Settings settings;
    final Notices notices;
    final Colors colors;
    final Captures captures;
    final Player player;
    final Speaker speaker = new Speaker();
    final GameView view = new GameView();
    final Library library;
    final Debugging debugging;

    /** Set by whatever must be drawn again though nothing has happened. */
    boolean wantsRedraw;

    /** The game stands still while a dialog is open. */
    @Nullable
    Dialog dialog;

    /** Who is waiting for the name of the next key or button, to bind it. */
    @Nullable
    Consumer<String> binding;

    private boolean mutedByFlag;
    private volatile boolean installing;

    App(Window window, Session session, Launch launch) {
        this.window = window;
        this.session = session;
        settings = session.storage().settings();
        notices = session.notices();
        colors = new Colors(settings, launch.look().palette());
        captures = new Captures(session, colors);
        debugging = new Debugging(session);
        player = new Player(session, captures, debugging, launch.script(), speaker::play);
        library = new Library(session);
        mutedByFlag = launch.look().mute();
    }

    /** The CHIP-8 key of each control: the game's own over the user's over the defaults. */
    Map<String, Integer> keyMap() {
        Map<String, Integer> keys = generalKeyMap();
        LoadedGame game = session.game();
        if (game != null) {
            keys.putAll(game.setup().opinion().choices().keys());
        }
        return keys;
    }

    Map<String, Integer> generalKeyMap() {
        Map<String, Integer> keys = new HashMap<>(Controls.DEFAULTS);
        keys.putAll(settings.get(Setting.KEYS));
        return keys;
    }

    boolean isMuted() {
        return mutedByFlag || settings.get(Setting.MUTED);
    }

    void toggleMute() {
        session.storage().set(Setting.MUTED, !isMuted());
        mutedByFlag = false;
        notices.tell(isMuted() ? "Sound off" : "Sound on");
    }

    void toggle(Setting<Boolean> setting) {
        session.storage().set(setting, !settings.get(setting));
    }

    void show(@Nullable Dialog next) {
        if (dialog != null) {
            dialog.close();
        }
        dialog = next;
        binding = null;
        player.keypad().releaseAll();
    }

    /** Opens something, and lets it play. If it cannot be opened, the game before it goes on. */
    void open(Runnable opener) {
        if (notices.attempt(opener)) {
            show(null);
            captures.stop();
            player.setPaused(false);
        }
    }

    void showLibrary() {
        captures.stop();
        session.opener().close();
    }

    boolean isInstalling() {
        return installing;
    }

    void installDatabase(String source) {
        installing = true;
        new Background("download").run(() -> {
            notices.attempt(() -> session.storage().installDatabase(source));
            installing = false;
        });
    }

    void togglePause() {
        Debugger debugger = debugging.debugger();
        if (debugger == null) {
            player.setPaused(!player.isPaused());
        } else if (debugger.isRunning()) {
            debugger.stop("");
        } else {
            debugger.resume();
        }
    }

    void toggleDebugger() {
        debugging.toggle();
        player.setPaused(false);
        player.keypad().releaseAll();
        if (debugging.debugger() != null) {
            window.growTo(DEBUGGER_WIDTH, DEBUGGER_HEIGHT);
        }
    }

    /** Asks for an image, and restarts the game if that was waiting for it. */
    void chooseFirmware(Platform platform) {
        notices.attempt(() -> FileDialogs.openAnyFile().ifPresent(image -> {
            session.storage()
                    .set(Setting.firmware(platform), image.toAbsolutePath().toString());
            LoadedGame game = session.game();
            if (game != null && game.now().status().isFinal()) {
                session.reloader().reset();
            }
        }));
    }
}
