package chip8.desktop.library;

import chip8.desktop.input.Gamepads;
import chip8.desktop.widgets.Widgets;
import chip8.session.library.Library;
import chip8.session.library.LibraryEntry;
import imgui.ImGui;
import imgui.ImGuiIO;
import imgui.flag.ImGuiKey;

/** The keys that choose a tile, mark it and open its menu. */
final class SelectionKeys {
    private SelectionKeys() {}

    static String hint() {
        return Gamepads.anyConnected()
                ? "Type to search  ·  Enter or A plays  ·  Shift+F10 or Y for more  ·  Tab or X for the buttons"
                : "Type to search  ·  Enter plays  ·  Shift+F10 or a right click for more  ·  Tab for the buttons";
    }

    static void obey(SearchBox search, ShelvesView shelves, Library library) {
        int right = search.needsSidewaysKeys() ? 0 : Widgets.axis(ImGuiKey.LeftArrow, ImGuiKey.RightArrow);
        int down = Widgets.axis(ImGuiKey.UpArrow, ImGuiKey.DownArrow)
                + shelves.rowsPerPage() * Widgets.axis(ImGuiKey.PageUp, ImGuiKey.PageDown);
        shelves.move(right, down);
        LibraryEntry chosen = shelves.selected();
        if (chosen == null) {
            return;
        }
        ImGuiIO io = ImGui.getIO();
        boolean command = GameCommands.MAC ? io.getKeySuper() : io.getKeyCtrl() && !io.getKeyAlt();
        if (command && ImGui.isKeyPressed(ImGuiKey.D, false)) {
            shelves.holdSelection();
            library.toggleFavourite(chosen);
        } else if (ImGui.isKeyPressed(ImGuiKey.Menu, false)
                || (io.getKeyShift() && ImGui.isKeyPressed(ImGuiKey.F10, false))) {
            shelves.holdSelection();
            shelves.askForMenu();
        }
    }
}
