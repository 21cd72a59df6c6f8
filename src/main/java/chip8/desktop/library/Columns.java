package chip8.desktop.library;

import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Widgets;
import imgui.ImGui;
import imgui.flag.ImGuiStyleVar;
import imgui.flag.ImGuiWindowFlags;

/**
 * The room between the toolbar and the line of hints, in the library's window.
 *
 * @param left where the sidebar ends and the shelves begin: 0 in a narrow window
 * @param right where the shelves end and the details begin
 */
record Columns(float top, float bottom, float left, float right) {
    // In heights of the text.
    private static final double SIDEBAR_WIDTH = 11.5;
    private static final double LEAST_WIDTH_FOR_SIDEBAR = 56;
    private static final double NARROWEST_DETAILS = 14;
    private static final double WIDEST_DETAILS = 26;

    static Columns ofWindow() {
        float padding = ImGui.getStyle().getWindowPaddingY();
        double details =
                Math.max(Widgets.em(NARROWEST_DETAILS), Math.min(Widgets.em(WIDEST_DETAILS), Widgets.width() * 0.3));
        return new Columns(
                ImGui.getFrameHeight() + 2 * padding,
                ImGui.getWindowHeight() - ImGui.getTextLineHeight() - 2 * padding,
                Widgets.width() >= Widgets.em(LEAST_WIDTH_FOR_SIDEBAR) ? Widgets.em(SIDEBAR_WIDTH) : 0,
                Widgets.width() - (int) details);
    }

    boolean hasSidebar() {
        return left > 0;
    }

    void sidebar(Runnable content) {
        line(left);
        panel("sections", 0, left, content);
    }

    void shelves(float roomAbove, Runnable content) {
        ImGui.setCursorPos(left, top + roomAbove);
        ImGui.beginChild("shelves", right - left, Math.max(1, bottom - top - roomAbove), false, ImGuiWindowFlags.NoNav);
        content.run();
        ImGui.endChild();
    }

    void details(Runnable content) {
        line(right);
        panel("details", right, Widgets.width(), content);
    }

    /** A background for each panel would cost too much without a graphics card. */
    private void line(float x) {
        float origin = ImGui.getWindowPosY();
        ImGui.getWindowDrawList().addRectFilled(x - 1, origin + top, x, origin + bottom, Widgets.color(Theme.RAISED));
    }

    private void panel(String id, float from, float to, Runnable content) {
        ImGui.setCursorPos(from, top);
        ImGui.pushStyleVar(ImGuiStyleVar.WindowPadding, Widgets.em(0.75), Widgets.em(0.25));
        ImGui.beginChild(
                id, to - from, bottom - top, false, ImGuiWindowFlags.NoNav | ImGuiWindowFlags.AlwaysUseWindowPadding);
        ImGui.popStyleVar();
        content.run();
        ImGui.endChild();
    }
}
