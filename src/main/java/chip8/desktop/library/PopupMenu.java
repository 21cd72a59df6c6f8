package chip8.desktop.library;

import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Widgets;
import imgui.ImGui;
import imgui.flag.ImGuiKey;
import imgui.flag.ImGuiWindowFlags;
import java.util.List;
import java.util.stream.IntStream;

/** The library's one open menu, which the mouse, the arrows and a gamepad all work. */
final class PopupMenu {
    record Item(String label, String note, boolean isCurrent, Runnable action) {
        Item(String label, Runnable action) {
            this(label, "", false, action);
        }
    }

    private static final String ID = "library menu";

    private List<Item> items = List.of();
    private boolean opening;
    private int selected;
    private float left;
    private float top;

    void openBelowItem(List<Item> choices) {
        openAt(ImGui.getItemRectMinX(), ImGui.getItemRectMaxY() + Widgets.em(0.2), choices);
    }

    void openAt(float x, float y, List<Item> choices) {
        items = choices;
        left = x;
        top = y;
        selected = IntStream.range(0, items.size())
                .filter(index -> items.get(index).isCurrent())
                .findFirst()
                .orElse(0);
        opening = true;
    }

    void draw() {
        boolean appearing = opening;
        opening = false;
        if (appearing) {
            ImGui.openPopup(ID);
        }
        if (!ImGui.isPopupOpen(ID)) {
            return;
        }
        place();
        if (ImGui.beginPopup(ID, ImGuiWindowFlags.NoNav | ImGuiWindowFlags.NoMove)) {
            int step = Widgets.axis(ImGuiKey.UpArrow, ImGuiKey.DownArrow);
            selected = Math.floorMod(selected + step, items.size());
            boolean chosen = rows(step != 0 || appearing) || (!appearing && ImGui.isKeyPressed(ImGuiKey.Space, false));
            if (chosen || ImGui.isKeyPressed(ImGuiKey.Escape, false)) {
                ImGui.closeCurrentPopup();
            }
            ImGui.endPopup();
            if (chosen) {
                items.get(selected).action().run();
            }
        }
    }

    /** ImGui keeps a popup inside the window only if it has chosen the place itself. */
    private void place() {
        float margin = Widgets.em(0.5);
        double widest = items.stream()
                .mapToDouble(item -> ImGui.calcTextSizeX(item.label() + item.note()))
                .max()
                .orElse(0);
        float width = Math.min((float) widest + Widgets.em(3.5), Widgets.em(24));
        float rows = items.size() * ImGui.getTextLineHeightWithSpacing()
                - ImGui.getStyle().getItemSpacingY();
        float height = Math.min(rows + 2 * ImGui.getStyle().getWindowPaddingY() + 1, Widgets.height() - 2 * margin);
        ImGui.setNextWindowPos(
                Math.min(left, Widgets.width() - width - margin), Math.min(top, Widgets.height() - height - margin));
        ImGui.setNextWindowSize(width, height);
    }

    /** Says whether one was clicked. */
    private boolean rows(boolean reveal) {
        boolean clicked = false;
        boolean pointerMoved = Widgets.pointerMoved();
        for (int index = 0; index < items.size(); index++) {
            Item item = items.get(index);
            float x = ImGui.getCursorScreenPosX();
            float y = ImGui.getCursorScreenPosY();
            float split = ImGui.getContentRegionAvailX() - ImGui.calcTextSizeX(item.note());
            boolean hit = ImGui.selectable("##" + index, index == selected);
            if (hit || (pointerMoved && ImGui.isItemHovered())) {
                selected = index;
            }
            if (reveal && index == selected) {
                ImGui.setScrollHereY();
            }
            clicked |= hit;
            Widgets.paint(x, y, split, item.isCurrent() ? Theme.WARM : Theme.TEXT, item.label());
            Widgets.paint(x + split, y, Float.MAX_VALUE, Theme.MUTED, item.note());
        }
        return clicked;
    }
}
