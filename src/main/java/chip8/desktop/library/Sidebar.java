package chip8.desktop.library;

import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Widgets;
import chip8.session.library.Browser;
import chip8.session.library.Section;
import imgui.ImDrawList;
import imgui.ImGui;
import imgui.flag.ImGuiKey;

/** The sections of the library, in a list at the left. */
final class Sidebar {
    private final Browser browser;
    private final FocusRing focus;
    private final SearchBox search;

    Sidebar(Browser browser, FocusRing focus, SearchBox search) {
        this.browser = browser;
        this.focus = focus;
        this.search = search;
    }

    /** Fills the current window, which scrolls. */
    void draw() {
        boolean focused = focus.stop("sections");
        int step = focused ? Widgets.axis(ImGuiKey.UpArrow, ImGuiKey.DownArrow) : 0;
        if (step != 0) {
            browser.step(step);
            search.clear();
        } else if (focused && (focus.pressed(ImGuiKey.Space) || focus.pressed(ImGuiKey.RightArrow))) {
            focus.returnToGames();
        }
        Section chosen = browser.section();
        for (Section section : browser.sections()) {
            boolean isChosen = section.equals(chosen);
            ImGui.pushID(section.kind() + " " + section.place());
            if (ImGui.invisibleButton("##row", Math.max(1, ImGui.getContentRegionAvailX()), Widgets.em(1.4))) {
                browser.choose(section);
                search.clear();
            }
            ImGui.popID();
            if (isChosen && step != 0) {
                ImGui.setScrollHereY();
            }
            if (ImGui.isItemVisible()) {
                row(section, isChosen && search.text().isBlank(), isChosen && focused);
            }
        }
    }

    private static void row(Section section, boolean chosen, boolean focused) {
        float left = ImGui.getItemRectMinX();
        float right = ImGui.getItemRectMaxX();
        float top = ImGui.getItemRectMinY();
        float edge = Widgets.em(0.2);
        ImDrawList list = ImGui.getWindowDrawList();
        if (chosen || ImGui.isItemHovered()) {
            list.addRectFilled(
                    left - edge,
                    top - edge,
                    right + edge,
                    ImGui.getItemRectMaxY() + edge,
                    Widgets.color(Theme.RAISED),
                    2 * edge);
        }
        if (focused) {
            list.addRect(
                    left - edge,
                    top - edge,
                    right + edge,
                    ImGui.getItemRectMaxY() + edge,
                    Widgets.color(Theme.ACCENT),
                    2 * edge);
        }
        String count = section.games() == 0 ? "" : String.valueOf(section.games());
        float countLeft = right - edge - ImGui.calcTextSizeX(count);
        float x = left + edge + Widgets.em(0.7) * Math.min(3, section.depth());
        float room = countLeft - x - edge;
        // Subfolders often begin alike.
        String title =
                section.depth() == 0 ? section.title() : TwoLines.endOf(section.title(), room, ImGui::calcTextSizeX);
        Widgets.paint(x, top + edge, room, chosen ? Theme.TEXT : Theme.MUTED, title);
        Widgets.paint(countLeft, top + edge, Float.MAX_VALUE, chosen ? Theme.MUTED : Theme.FAINT, count);
        Widgets.tooltip(section.place() == null ? "" : section.place().toString());
    }
}
