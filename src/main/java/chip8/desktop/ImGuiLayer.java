package chip8.desktop;

import chip8.desktop.fonts.Letters;
import chip8.desktop.input.InputFocus;
import chip8.desktop.input.Wheel;
import chip8.desktop.system.Area;
import chip8.desktop.system.Natives;
import chip8.desktop.system.Window;
import chip8.desktop.widgets.Theme;
import chip8.io.UnusableException;
import chip8.session.app.Background;
import chip8.session.app.Notices;
import chip8.session.game.LoadedGame;
import imgui.ImGui;
import imgui.flag.ImGuiConfigFlags;
import imgui.flag.ImGuiMouseCursor;
import imgui.gl3.ImGuiImplGl3;
import imgui.glfw.ImGuiImplGlfw;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Dear ImGui: its start, which is in the background and may fail, and each of its frames. */
final class ImGuiLayer {
    private record Prepared(Views views, float scale) {}

    private record Backend(ImGuiImplGlfw input, ImGuiImplGl3 output, Views views, float scale) {}

    private final Window window;
    private final Path cache;
    private final Notices notices;
    private final InputFocus focus;
    private final Supplier<Views> newViews;
    private @Nullable CompletableFuture<Prepared> loading;
    private @Nullable Backend backend;
    private final Wheel wheel = new Wheel();
    private boolean failed;
    private int rareLetters;
    private List<Object> shown = List.of();

    ImGuiLayer(Window window, Path cache, Notices notices, InputFocus focus, Supplier<Views> newViews) {
        this.window = window;
        this.cache = cache;
        this.notices = notices;
        this.focus = focus;
        this.newViews = newViews;
    }

    /** Call this after the first picture, which needs neither ImGui nor the views. */
    void prepare() {
        Views views = newViews.get();
        float scale = window.contentScale();
        float density = window.pixelsPerPoint();
        loading = new Background("interface").supply(() -> {
            Natives.cacheImGui(cache);
            ImGui.createContext();
            Theme.apply(scale, density);
            return new Prepared(views, scale);
        });
    }

    boolean hasFailed() {
        return failed;
    }

    boolean hidesGame() {
        return backend != null && backend.views().hideGame();
    }

    Area roomForGame(LoadedGame game, Area whole) {
        int taken = backend == null ? 0 : backend.views().widthBesideGame(game, backend.scale());
        return new Area(0, 0, Math.max(1, whole.width() - taken), whole.height());
    }

    /** Whether anything that the interface shows has changed without an input event. */
    boolean hasNews() {
        attach();
        List<Object> now = Arrays.asList(
                backend, rareLetters, backend == null ? null : backend.views().appearance());
        boolean changed = !now.equals(shown);
        shown = now;
        return changed || wheel.hasTurned();
    }

    private void attach() {
        if (backend != null && (backend.scale() != window.contentScale() || rareLetters != Letters.rareCount())) {
            // Another monitor, or a name in another script. The context stays, and with it all that is open.
            rareLetters = Letters.rareCount();
            backend = new Backend(backend.input(), backend.output(), backend.views(), window.contentScale());
            backend.output().destroyDeviceObjects();
            Theme.apply(backend.scale(), window.pixelsPerPoint());
        }
        if (loading != null && loading.isDone()) {
            try {
                Prepared prepared = loading.join();
                backend = new Backend(new ImGuiImplGlfw(), new ImGuiImplGl3(), prepared.views(), prepared.scale());
                backend.input().init(window.handle(), true);
                wheel.takeOver(window.handle());
                backend.output().init("#version 330 core");
            } catch (CompletionException problem) {
                failed = true;
                notices.report(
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
        Views views = backend.views();
        int navigation = views.takeArrows(focus) ? ImGuiConfigFlags.NavEnableKeyboard : 0;
        ImGui.getIO().setConfigFlags(ImGuiConfigFlags.DockingEnable | navigation);
        wheel.send();
        backend.output().newFrame();
        backend.input().newFrame();
        ImGui.newFrame();
        views.draw();
        if (window.isFullscreen() && !views.needPointer()) {
            ImGui.setMouseCursor(ImGuiMouseCursor.None);
        }
        focus.setCanShowKeypad(!views.hideGame());
        focus.setTyping(ImGui.getIO().getWantTextInput());
        ImGui.render();
        backend.output().renderDrawData(ImGui.getDrawData());
    }
}
