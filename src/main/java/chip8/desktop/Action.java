package chip8.desktop;

import static java.util.Objects.requireNonNull;

import chip8.debug.Debugger;
import chip8.session.LoadedGame;
import chip8.store.Setting;
import java.util.EnumSet;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The commands of the menus, with their shortcuts. Ctrl stands for Command on macOS. */
@SuppressWarnings("ImmutableEnumChecker") // The lambdas capture nothing.
enum Action {
    OPEN(
            "Open…",
            "Ctrl+O",
            app -> FileDialogs.openFile()
                    .ifPresent(file -> app.open(() -> app.session.opener().open(file)))),
    ADD_FOLDER("Add ROM folder…", "", app -> FileDialogs.pickFolder().ifPresent(app.session.opener()::open)),
    LIBRARY("Library", "Ctrl+L", (app, game) -> app.showLibrary()),
    SCREENSHOT("Screenshot", "F12", (app, game) -> app.captures.screenshot(game)),
    RECORD("Record GIF", "Ctrl+G", (app, game) -> app.captures.toggleRecording(game)),
    PREFERENCES("Preferences…", "Ctrl+,", app -> app.show(new PreferencesDialog(app))),
    QUIT("Quit", "Ctrl+Q", app -> app.window.requestClose()),
    PAUSE("Pause", "P", (app, game) -> app.togglePause()),
    RESET("Reset", "Ctrl+R", (app, game) -> app.session.reloader().reset()),
    SAVE("Save state", "F2", (app, game) -> app.session.saver().save(game)),
    SLOTS("Save slots…", "F3", (app, game) -> app.show(new SlotsDialog(app, game))),
    LOAD("Load state", "F4", (app, game) -> app.session.saver().load(game)),
    GAME_SETTINGS("Game settings…", "Ctrl+I", (app, game) -> app.show(new GameDialog(app))),
    FULLSCREEN("Full screen", "F11", app -> app.window.toggleFullscreen()),
    KEYPAD("Keypad", "F1", (app, game) -> app.toggle(Setting.KEYPAD)),
    MUTE("Mute", "M", App::toggleMute),
    DEBUGGER("Debugger", "F9", (app, game) -> app.toggleDebugger()),
    CONTINUE("Continue or pause", "F5", (app, game) -> app.togglePause()),
    STEP("Step", "F7", debug(debugger -> debugger.step(1))),
    STEP_OVER("Step over", "F8", debug(Debugger::stepOver)),
    STEP_OUT("Step out", "Shift+F8", debug(Debugger::stepOut)),
    NEXT_FRAME("Next frame", "F6", debug(debugger -> debugger.runFrames(1))),
    RUN_TO_CURSOR("Run to cursor", "F10", (app, game) -> app.debugging.runToCursor()),
    STEP_BACK("Step back", "Shift+F7", debug(debugger -> debugger.back(1))),
    REVERSE("Continue backward", "Shift+F5", debug(Debugger::reverseContinue)),
    HELP("Shortcuts…", "Ctrl+/", app -> app.show(new HelpDialog()));

    private static final boolean MAC = System.getProperty("os.name").startsWith("Mac");

    final String label;
    private final String shortcut;
    private final boolean needsGame;
    private final Consumer<App> effect;

    Action(String label, String shortcut, Consumer<App> effect) {
        this(label, shortcut, false, effect);
    }

    Action(String label, String shortcut, BiConsumer<App, LoadedGame> effect) {
        this(label, shortcut, true, app -> effect.accept(app, requireNonNull(app.session.game())));
    }

    Action(String label, String shortcut, boolean needsGame, Consumer<App> effect) {
        this.label = label;
        this.shortcut = shortcut;
        this.needsGame = needsGame;
        this.effect = effect;
    }

    private static BiConsumer<App, LoadedGame> debug(Consumer<Debugger> command) {
        return (app, game) -> app.debugging.attempt(command);
    }

    static Optional<Action> of(String chord) {
        return Stream.of(values())
                .filter(action -> action.shortcut.equals(chord))
                .findFirst();
    }

    String shortcut() {
        return MAC ? shortcut.replace("Ctrl", "Cmd") : shortcut;
    }

    boolean isEnabled(App app) {
        return EnumSet.range(STEP, REVERSE).contains(this)
                ? app.debugging.debugger() != null
                : !needsGame || app.session.game() != null;
    }

    boolean isChecked(App app) {
        return switch (this) {
            case PAUSE -> app.player.isPaused();
            case RECORD -> app.captures.seconds() >= 0;
            case FULLSCREEN -> app.window.isFullscreen();
            case KEYPAD -> app.settings.get(Setting.KEYPAD);
            case DEBUGGER -> app.debugging.debugger() != null;
            case MUTE -> app.isMuted();
            default -> false;
        };
    }

    void perform(App app) {
        if (isEnabled(app)) {
            app.notices.attempt(() -> effect.accept(app));
        }
    }
}
