package chip8.desktop.debugger;

import chip8.core.Status;
import chip8.debug.Debugger;
import chip8.desktop.input.Action;
import chip8.desktop.input.Actions;
import chip8.desktop.input.Redraws;
import chip8.desktop.ui.KeypadGrid;
import chip8.desktop.video.GameView;
import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Widgets;
import chip8.play.KeyLatch;
import chip8.session.app.Colors;
import chip8.session.app.Storage;
import chip8.session.debugging.Debugging;
import chip8.session.game.CurrentGame;
import chip8.session.game.LoadedGame;
import imgui.ImGui;
import imgui.flag.ImGuiCol;
import imgui.flag.ImGuiStyleVar;
import imgui.flag.ImGuiWindowFlags;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** The debugger's toolbar, and its docked panels. */
public final class DebuggerView {
    /** The size of window that it needs, in unscaled pixels. */
    public static final int WIDTH = 1280;

    public static final int HEIGHT = 720;

    private static final List<Action> TOOLBAR = List.of(
            Action.STEP,
            Action.STEP_OVER,
            Action.STEP_OUT,
            Action.NEXT_FRAME,
            Action.RUN_TO_CURSOR,
            Action.STEP_BACK,
            Action.REVERSE);

    private static final String RESET_LAYOUT = "Reset layout";

    private final Actions actions;
    private final LayoutKeeper layout;
    private final Map<Panel, BiConsumer<LoadedGame, Debugger>> panels = new EnumMap<>(Panel.class);

    public DebuggerView(
            CurrentGame current,
            Storage storage,
            Actions actions,
            Debugging debugging,
            GameView view,
            Colors colors,
            KeypadGrid grid,
            KeyLatch keypad,
            Redraws redraws) {
        this.actions = actions;
        layout = new LayoutKeeper(storage);
        panels.put(Panel.CODE, new CodePanel(debugging)::draw);
        panels.put(Panel.GAME, new GamePanel(debugging, view)::draw);
        panels.put(Panel.REGISTERS, new RegistersPanel(grid, keypad, debugging)::draw);
        panels.put(Panel.STACK, new StackPanel(debugging)::draw);
        panels.put(Panel.SPRITE, new SpritePanel(colors)::draw);
        panels.put(Panel.MEMORY, new MemoryPanel(debugging)::draw);
        panels.put(Panel.WATCHES, new WatchPanel(debugging)::draw);
        ProfilePanel profile = new ProfilePanel(debugging);
        panels.put(Panel.PROFILE, (game, debugger) -> profile.draw(debugger));
        panels.put(Panel.CONSOLE, new ConsolePanel(debugging, keypad, redraws)::draw);
        panels.put(Panel.CHECK, new CheckPanel(current, debugging, redraws)::draw);
        panels.put(Panel.TIMELINE, TimelinePanel::draw);
    }

    public void draw(LoadedGame game, Debugger debugger) {
        float top = ImGui.getFrameHeight();
        ImGui.pushStyleVar(ImGuiStyleVar.WindowPadding, Widgets.em(0.5), Widgets.em(0.4));
        ImGui.pushStyleVar(ImGuiStyleVar.ItemSpacing, Widgets.em(0.35), Widgets.em(0.25));
        ImGui.pushStyleVar(ImGuiStyleVar.FramePadding, Widgets.em(0.5), Widgets.em(0.2));
        ImGui.setNextWindowPos(0, top);
        ImGui.setNextWindowSize(Widgets.width(), Widgets.height() - top);
        ImGui.pushStyleColor(ImGuiCol.WindowBg, Widgets.color(Theme.BACKGROUND));
        ImGui.begin("debugger", Widgets.FIXED | ImGuiWindowFlags.NoBringToFrontOnFocus | ImGuiWindowFlags.NoScrollbar);
        ImGui.popStyleColor();
        toolbar(debugger);
        int dock = ImGui.getID("dock");
        layout.update(dock);
        ImGui.dockSpace(dock);
        ImGui.end();
        panels.forEach((panel, content) -> {
            if (ImGui.begin(panel.title(), ImGuiWindowFlags.NoCollapse | ImGuiWindowFlags.NoFocusOnAppearing)) {
                content.accept(game, debugger);
            }
            ImGui.end();
        });
        ImGui.popStyleVar(3);
    }

    private void toolbar(Debugger debugger) {
        if (Widgets.primaryButton(debugger.isRunning() ? "    Pause    ###run" : "Continue###run")) {
            actions.perform(Action.CONTINUE);
        }
        Widgets.tooltip(Action.CONTINUE.shortcutLabel());
        for (Action action : TOOLBAR) {
            Widgets.flow(Widgets.buttonWidth(action.label()));
            if (ImGui.button(action.label())) {
                actions.perform(action);
            }
            Widgets.tooltip(action.shortcutLabel());
        }
        Widgets.flow(Widgets.buttonWidth(RESET_LAYOUT));
        if (ImGui.button(RESET_LAYOUT)) {
            layout.reset();
        }
        Widgets.tooltip("Put the panels back where they were at first");
        String status = status(debugger);
        Widgets.flow(Widgets.em(12));
        Widgets.paint(
                ImGui.getCursorScreenPosX() + Widgets.em(0.5),
                ImGui.getCursorScreenPosY() + Widgets.em(0.2),
                ImGui.getContentRegionAvailX() - Widgets.em(0.5),
                debugger.now().status() instanceof Status.Fault ? Theme.DANGER : Theme.WARM,
                status);
        ImGui.dummy(Widgets.em(12), ImGui.getFrameHeight());
        Widgets.tooltip(status);
    }

    private static String status(Debugger debugger) {
        if (debugger.isRunning()) {
            return debugger.timeline().isInPast() ? "replaying the recorded keys" : "running";
        }
        return debugger.reason().isEmpty() ? "paused" : debugger.reason();
    }
}
