package chip8.desktop.ui;

import chip8.desktop.input.Action;
import chip8.desktop.widgets.Dialog;
import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Widgets;
import imgui.ImGui;
import imgui.flag.ImGuiTableFlags;
import java.util.stream.Stream;

/** Every shortcut on one page. */
final class HelpDialog implements Dialog {
    @Override
    public String title() {
        return "Shortcuts";
    }

    @Override
    public Shape shape() {
        return Shape.SHEET;
    }

    @Override
    public void draw() {
        Widgets.wrapped(
                Theme.TEXT,
                "The arrows move, and Space and Enter act: chip8 finds their keys in each game. The whole keypad is the block from 1 to V. F1 shows the keys of the open game.");
        if (ImGui.beginTable("shortcuts", 6, ImGuiTableFlags.SizingStretchProp)) {
            row("Rewind", "hold Backspace");
            row("Fast-forward", "hold Tab");
            Stream.of(Action.values())
                    .filter(Action::hasShortcut)
                    .forEach(action -> row(action.title(), action.shortcutLabel()));
            ImGui.endTable();
        }
        Widgets.wrapped(
                Theme.MUTED,
                "On a gamepad, Start opens the pause menu, A chooses and B goes back. The shoulder buttons rewind and fast-forward.");
    }

    private static void row(String command, String shortcut) {
        ImGui.tableNextColumn();
        Widgets.text(Theme.TEXT, command);
        ImGui.tableNextColumn();
        Widgets.text(Theme.ACCENT, shortcut);
    }
}
