package chip8.desktop.debugger;

import chip8.desktop.widgets.Widgets;
import imgui.flag.ImGuiDir;
import imgui.internal.ImGui;
import imgui.internal.flag.ImGuiDockNodeFlags;
import imgui.type.ImInt;
import java.util.Map;

/** Where the panels are docked until the user moves them. */
final class DefaultLayout {
    private DefaultLayout() {}

    static void arrange(int dock) {
        ImGui.dockBuilderRemoveNode(dock);
        ImGui.dockBuilderAddNode(dock, ImGuiDockNodeFlags.DockSpace);
        float width = Math.max(1, ImGui.getContentRegionAvailX());
        float height = Math.max(1, ImGui.getContentRegionAvailY());
        ImGui.dockBuilderSetNodeSize(dock, width, height);
        ImInt code = new ImInt(dock);
        split(code, ImGuiDir.Down, Math.min(0.3, Widgets.em(3.8) / height), Panel.TIMELINE);
        ImInt registers = new ImInt(split(code, ImGuiDir.Right, 0.24));
        ImInt game = new ImInt(split(code, ImGuiDir.Right, 0.42));
        split(code, ImGuiDir.Down, 0.42, Panel.CONSOLE, Panel.CHECK);
        split(game, ImGuiDir.Down, 0.56, Panel.MEMORY, Panel.WATCHES, Panel.PROFILE);
        split(registers, ImGuiDir.Down, 0.3, Panel.STACK, Panel.SPRITE);
        Map.of(Panel.CODE, code, Panel.GAME, game, Panel.REGISTERS, registers)
                .forEach((panel, node) -> ImGui.dockBuilderDockWindow(panel.title(), node.get()));
        ImGui.dockBuilderFinish(dock);
    }

    /** Cuts a part off a node for some panels, and leaves the rest in its place. */
    private static int split(ImInt node, int side, double part, Panel... panels) {
        int cut = ImGui.dockBuilderSplitNode(node.get(), side, (float) part, null, node);
        for (Panel panel : panels) {
            ImGui.dockBuilderDockWindow(panel.title(), cut);
        }
        return cut;
    }
}
