package chip8.desktop.widgets;

import imgui.ImGui;
import imgui.flag.ImGuiCol;
import imgui.flag.ImGuiCond;
import imgui.flag.ImGuiStyleVar;
import imgui.flag.ImGuiWindowFlags;

/** A small window that floats over the rest. */
public final class Card {

    private Card() {}

    /** Its middle stands on a point, and is as wide as told or, for 0, as its content. Returns its height. */
    public static float draw(String id, float x, float bottom, float width, Runnable content) {
        ImGui.setNextWindowPos(x, bottom, ImGuiCond.Always, 0.5f, 1);
        ImGui.setNextWindowSize(width, 0);
        ImGui.pushStyleVar(ImGuiStyleVar.WindowRounding, Widgets.em(0.5));
        ImGui.pushStyleVar(ImGuiStyleVar.WindowBorderSize, 1);
        ImGui.pushStyleVar(ImGuiStyleVar.WindowPadding, Widgets.em(1), Widgets.em(0.75));
        ImGui.pushStyleColor(ImGuiCol.Border, Widgets.color(Theme.HOVER));
        ImGui.begin(id, Widgets.FIXED | ImGuiWindowFlags.NoScrollbar | ImGuiWindowFlags.NoNav);
        ImGui.popStyleVar(3);
        ImGui.popStyleColor();
        content.run();
        float height = ImGui.getWindowHeight();
        ImGui.end();
        return height;
    }
}
