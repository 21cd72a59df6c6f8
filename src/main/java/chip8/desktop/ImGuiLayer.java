package chip8.desktop;

import chip8.debug.Debugger;
import chip8.io.UnusableException;
import chip8.session.Background;
import chip8.session.LoadedGame;
import chip8.store.Setting;
import imgui.ImGui;
import imgui.flag.ImGuiConfigFlags;
import imgui.flag.ImGuiMouseCursor;
import imgui.gl3.ImGuiImplGl3;
import imgui.glfw.ImGuiImplGlfw;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/** Dear ImGui: its start, which is in the background and may fail, and each of its frames. */
final class ImGuiLayer {
    private static final long POINTER_REST_NANOS = 2_500_000_000L;

    private record Backend(ImGuiImplGlfw input, ImGuiImplGl3 output, float scale) {}

    private final App app;
    private final Input input;
    private final LibraryView library;
    private @Nullable DebuggerView debuggerView;
    private @Nullable CompletableFuture<Float> loading;
    private @Nullable Backend backend;
    private boolean failed;
    private boolean menuInUse;
    private List<Object> shown = List.of();

    ImGuiLayer(App app, Input input) {
        this.app = app;
        this.input = input;
        library = new LibraryView(app);
    }

    void prepare() {
        float scale = app.window.contentScale();
        float density = app.window.pixelsPerPoint();
        loading = new Background("interface").supply(() -> {
            Natives.cacheImGui(app.session.storage().home().cache());
            ImGui.createContext();
            Theme.apply(scale, density);
            return scale;
        });
    }

    boolean hasFailed() {
        return failed;
    }

    boolean hidesGame() {
        return backend != null && app.debugging.debugger() != null;
    }

    Area roomForGame(Area window) {
        int taken = backend != null && app.settings.get(Setting.KEYPAD)
                ? Math.round(KeypadView.WIDTH * Theme.TEXT_SIZE * backend.scale())
                : 0;
        return new Area(0, 0, Math.max(1, window.width() - taken), window.height());
    }

    /** Whether anything that the interface shows has changed without an input event. */
    boolean hasNews() {
        attach();
        LoadedGame game = app.session.game();
        List<Object> now = Arrays.asList(
                backend,
                app.notices.current(),
                showsMenu(),
                app.isInstalling(),
                game,
                game != null && hidesGame() ? game.now().clock() : 0,
                game == null ? app.library.progress() : Overlays.status(app, game),
                game != null && app.settings.get(Setting.KEYPAD) ? KeypadView.lights(game) : 0);
        boolean changed = !now.equals(shown) || app.wantsRedraw;
        app.wantsRedraw = false;
        shown = now;
        return changed;
    }

    private boolean showsMenu() {
        return menuInUse
                || hidesGame()
                || app.session.game() == null
                || input.nanosSincePointerMoved() < POINTER_REST_NANOS;
    }

    private void attach() {
        if (backend != null && backend.scale() != app.window.contentScale()) {
            // The window has moved to another monitor, so the fonts are made anew.
            backend.output().shutdown();
            backend.input().shutdown();
            ImGui.destroyContext();
            backend = null;
            prepare();
        }
        if (loading != null && loading.isDone()) {
            try {
                backend = new Backend(new ImGuiImplGlfw(), new ImGuiImplGl3(), loading.join());
                backend.input().init(app.window.handle(), true);
                backend.output().init("#version 330 core");
            } catch (CompletionException problem) {
                failed = true;
                app.notices.report(
                        new UnusableException("menus are not available on this computer, but games and shortcuts work: "
                                + problem.getCause()));
            }
            loading = null;
        }
    }

    void draw() {
        if (backend == null) {
            return;
        }
        // While a game plays, the arrows and the space bar are its own.
        ImGui.getIO()
                .setConfigFlags(ImGuiConfigFlags.DockingEnable
                        | (app.session.game() == null || (app.dialog != null && app.binding == null)
                                ? ImGuiConfigFlags.NavEnableKeyboard
                                : 0));
        backend.output().newFrame();
        backend.input().newFrame();
        ImGui.newFrame();
        menuInUse = showsMenu() && MenuBar.draw(app);
        LoadedGame game = app.session.game();
        Debugger debugger = app.debugging.debugger();
        if (game == null) {
            library.draw();
        } else if (debugger != null) {
            library.leave();
            debuggerView = debuggerView != null ? debuggerView : new DebuggerView(app);
            debuggerView.draw(game, debugger);
        } else {
            library.leave();
            if (app.settings.get(Setting.KEYPAD)) {
                KeypadView.drawBeside(app, game);
            }
            Overlays.drawStatus(app, game);
            if (app.window.isFullscreen() && !showsMenu() && app.dialog == null) {
                ImGui.setMouseCursor(ImGuiMouseCursor.None);
            }
        }
        Overlays.drawDialog(app);
        Overlays.drawNotices(app);
        input.typing = ImGui.getIO().getWantTextInput();
        ImGui.render();
        backend.output().renderDrawData(ImGui.getDrawData());
    }
}
