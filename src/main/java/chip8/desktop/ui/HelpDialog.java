package chip8.desktop.ui;

import chip8.desktop.input.Action;
import chip8.desktop.widgets.Dialog;
import chip8.desktop.widgets.DialogBody;
import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Widgets;
import imgui.ImGui;
import imgui.flag.ImGuiKey;
import imgui.flag.ImGuiStyleVar;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Every shortcut on one page. */
final class HelpDialog implements Dialog {
    /** The least, in heights of the text. */
    private static final double COLUMN_WIDTH = 14;

    private record Line(String command, String keys) {}

    @Override
    public String title() {
        return "Shortcuts";
    }

    @Override
    public void draw() {
        DialogBody.draw("shortcuts", () -> {
            DialogBody.turnPages(ImGuiKey.UpArrow, ImGuiKey.DownArrow);
            Widgets.wrapped(
                    Theme.MUTED,
                    "The arrows move, and Space and Enter act. The whole keypad is the block from 1 to V.");
            Stream<Line> held = Stream.of(new Line("Rewind", "hold Backspace"), new Line("Fast-forward", "hold Tab"));
            group("In a game", Stream.concat(held, lines(action -> action.needs() == Action.Needs.GAME)));
            group("Anywhere", lines(action -> action.needs() == Action.Needs.NOTHING));
            group(
                    "On a gamepad",
                    Stream.of(
                            new Line(Action.MENU.title(), "Start"),
                            new Line("Choose", "A"),
                            new Line("Go back", "B"),
                            new Line("Rewind", "hold LB"),
                            new Line("Fast-forward", "hold RB"),
                            new Line(Action.ANSWER.title(), "Back")));
            group("In the debugger", lines(action -> action.needs() == Action.Needs.DEBUGGER));
        });
    }

    private static Stream<Line> lines(Predicate<Action> wanted) {
        return Stream.of(Action.values())
                .filter(Action::hasShortcut)
                .filter(wanted)
                .map(action -> new Line(action.title(), action.shortcutLabel()));
    }

    private static void group(String title, Stream<Line> lines) {
        Widgets.section(title);
        int columns = Math.max(1, (int) (ImGui.getContentRegionAvailX() / Widgets.em(COLUMN_WIDTH)));
        ImGui.pushStyleVar(ImGuiStyleVar.CellPadding, Widgets.em(0.375), Widgets.em(0.125));
        if (ImGui.beginTable(title, columns)) {
            lines.forEach(HelpDialog::cell);
            ImGui.endTable();
        }
        ImGui.popStyleVar();
    }

    private static void cell(Line line) {
        ImGui.tableNextColumn();
        float right = ImGui.getCursorScreenPosX() + ImGui.getContentRegionAvailX() - Widgets.em(1);
        Widgets.paint(
                right - ImGui.calcTextSizeX(line.keys()),
                ImGui.getCursorScreenPosY(),
                Float.MAX_VALUE,
                Theme.MUTED,
                line.keys());
        Widgets.text(Theme.TEXT, line.command());
    }
}
