package chip8.desktop.debugger;

import chip8.core.Status;
import chip8.debug.Debugger;
import chip8.desktop.input.Action;
import chip8.desktop.input.Actions;
import chip8.desktop.input.Redraws;
import chip8.desktop.ui.KeypadGrid;
import chip8.desktop.ui.Theme;
import chip8.desktop.ui.Widgets;
import chip8.desktop.video.GameView;
import chip8.play.KeyLatch;
import chip8.session.Colors;
import chip8.session.Debugging;
import chip8.session.LoadedGame;
import imgui.ImGui;
import imgui.flag.ImGuiCol;
import imgui.flag.ImGuiDir;
import imgui.flag.ImGuiStyleVar;
import imgui.flag.ImGuiWindowFlags;
import imgui.type.ImInt;
import java.util.LinkedHashMap;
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

    private final Actions actions;
    private final Map<String, BiConsumer<LoadedGame, Debugger>> panels = new LinkedHashMap<>();

    public DebuggerView(
            Actions actions,
            Debugging debugging,
            GameView view,
            Colors colors,
            KeypadGrid grid,
            KeyLatch keypad,
            Redraws redraws) {
        this.actions = actions;
        panels.put("Code", new CodePanel(debugging)::draw);
        panels.put("Game", new GamePanel(debugging, view)::draw);
        panels.put("Registers", new RegistersPanel(grid, keypad, debugging)::draw);
        panels.put("Stack", new StackPanel(debugging)::draw);
        panels.put("Sprite", new SpritePanel(colors)::draw);
        panels.put("Memory", new MemoryPanel(debugging)::draw);
        panels.put("Watches", new WatchPanel(debugging)::draw);
        panels.put("Profile", new ProfilePanel(debugging)::draw);
        panels.put("Console", new ConsolePanel(debugging)::draw);
        panels.put("Check", new CheckPanel(debugging, redraws)::draw);
        panels.put("Timeline", TimelinePanel::draw);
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
        if (imgui.internal.ImGui.dockBuilderGetNode(dock).isNotValidPtr()) {
            arrange(dock);
        }
        ImGui.dockSpace(dock);
        ImGui.end();
        panels.forEach((title, panel) -> {
            if (ImGui.begin(title, ImGuiWindowFlags.NoCollapse | ImGuiWindowFlags.NoFocusOnAppearing)) {
                panel.accept(game, debugger);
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
        String status = debugger.isRunning()
                ? debugger.timeline().isInPast() ? "replaying the recorded keys" : "running"
                : debugger.reason().isEmpty() ? "paused" : debugger.reason();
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

    private static void arrange(int dock) {
        imgui.internal.ImGui.dockBuilderAddNode(dock, imgui.internal.flag.ImGuiDockNodeFlags.DockSpace);
        float width = Math.max(1, ImGui.getContentRegionAvailX());
        float height = Math.max(1, ImGui.getContentRegionAvailY());
        imgui.internal.ImGui.dockBuilderSetNodeSize(dock, width, height);
        ImInt code = new ImInt(dock);
        split(code, ImGuiDir.Down, Math.min(0.3, Widgets.em(3.8) / height), "Timeline");
        ImInt registers = new ImInt(split(code, ImGuiDir.Right, 0.24));
        ImInt game = new ImInt(split(code, ImGuiDir.Right, 0.49));
        split(code, ImGuiDir.Down, 0.27, "Console", "Check");
        split(game, ImGuiDir.Down, 0.56, "Memory", "Watches", "Profile");
        split(registers, ImGuiDir.Down, 0.3, "Stack", "Sprite");
        Map.of("Code", code, "Game", game, "Registers", registers)
                .forEach((title, node) -> imgui.internal.ImGui.dockBuilderDockWindow(title, node.get()));
        imgui.internal.ImGui.dockBuilderFinish(dock);
    }

    /** Cuts a part off a node for some panels, and leaves the rest in its place. */
    private static int split(ImInt node, int side, double part, String... titles) {
        int cut = imgui.internal.ImGui.dockBuilderSplitNode(node.get(), side, (float) part, null, node);
        for (String title : titles) {
            imgui.internal.ImGui.dockBuilderDockWindow(title, cut);
        }
        return cut;
    }
}
