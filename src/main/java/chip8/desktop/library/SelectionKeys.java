package chip8.desktop.library;

import chip8.desktop.system.OperatingSystem;
import imgui.ImGui;
import imgui.flag.ImGuiKey;

/** The keys that choose a tile and mark it. */
final class SelectionKeys {
    private static final boolean MAC = OperatingSystem.CURRENT == OperatingSystem.MAC;

    static final String HINT = "Arrows choose  ·  Enter plays  ·  " + (MAC ? "Cmd" : "Ctrl") + "+D marks a favourite";

    private SelectionKeys() {}

    static void obey(SearchBox search, ShelvesView shelves) {
        int right = search.needsSidewaysKeys() ? 0 : axis(ImGuiKey.LeftArrow, ImGuiKey.RightArrow);
        int down = axis(ImGuiKey.UpArrow, ImGuiKey.DownArrow)
                + shelves.rowsPerPage() * axis(ImGuiKey.PageUp, ImGuiKey.PageDown);
        shelves.move(right, down);
        boolean command = MAC
                ? ImGui.getIO().getKeySuper()
                : ImGui.getIO().getKeyCtrl() && !ImGui.getIO().getKeyAlt();
        if (command && ImGui.isKeyPressed(ImGuiKey.D, false)) {
            shelves.toggleSelectedFavourite();
        }
    }

    private static int axis(int back, int forward) {
        return (ImGui.isKeyPressed(forward) ? 1 : 0) - (ImGui.isKeyPressed(back) ? 1 : 0);
    }
}
