package chip8.desktop.ui;

import chip8.desktop.input.Action;
import chip8.desktop.input.Actions;
import chip8.desktop.widgets.Dialog;
import chip8.desktop.widgets.DialogBody;
import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Widgets;
import chip8.rom.About;
import chip8.session.saves.GameSaver;
import imgui.ImGui;
import imgui.flag.ImGuiCol;
import imgui.flag.ImGuiKey;
import imgui.flag.ImGuiStyleVar;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What Escape and a gamepad's Start open. One row is always chosen, which ImGui's own navigation does not offer. */
final class PauseMenu implements Dialog {
    // In heights of the text.
    private static final double ROWS_WIDTH = 12.5;
    private static final double ROW_HEIGHT = 1.875;

    private record Row(String label, String shortcut, Runnable effect) {}

    private final GameGuide guide;
    private final GameSaver saver;
    private final Actions actions;
    private final Dialogs dialogs;
    private final Runnable showControls;
    private int chosen;

    PauseMenu(GameGuide guide, GameSaver saver, Actions actions, Dialogs dialogs, Runnable showControls) {
        this.guide = guide;
        this.saver = saver;
        this.actions = actions;
        this.dialogs = dialogs;
        this.showControls = showControls;
    }

    @Override
    public String title() {
        return guide.about().title();
    }

    @Override
    public Shape shape() {
        return guide.about().instructions().isEmpty() ? Shape.MENU : Shape.WIDE_MENU;
    }

    private List<Row> rows() {
        return List.of(
                new Row("Resume", Action.MENU.shortcutLabel(), dialogs::close),
                closing("Reset", Action.RESET),
                closing("Save to slot " + saver.slot(), Action.SAVE),
                closing("Load slot " + saver.slot(), Action.LOAD),
                staying(Action.SLOTS.label(), Action.SLOTS),
                new Row("Controls…", "", showControls),
                staying(actions.isChecked(Action.FULLSCREEN) ? "Leave full screen" : "Full screen", Action.FULLSCREEN),
                closing("Library", Action.LIBRARY));
    }

    private Row staying(String label, Action action) {
        return new Row(label, action.shortcutLabel(), () -> actions.perform(action));
    }

    private Row closing(String label, Action action) {
        return new Row(label, action.shortcutLabel(), () -> {
            dialogs.close();
            actions.perform(action);
        });
    }

    @Override
    public void draw() {
        String credit = credit(guide.about());
        if (!credit.isEmpty()) {
            Widgets.wrapped(Theme.MUTED, credit);
        }
        ImGui.spacing();
        float room = DialogBody.tallestDialog() - ImGui.getCursorPosY() - Widgets.em(DialogBody.PADDING);
        ImGui.beginGroup();
        Optional<Row> pressed = drawRows();
        ImGui.endGroup();
        ImGui.sameLine(0, Widgets.em(1.25));
        guide.draw(room);
        pressed.ifPresent(row -> row.effect().run());
    }

    private static String credit(About about) {
        return Stream.of(String.join(", ", about.authors()), Objects.toString(about.year(), ""))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
    }

    /** Gives the one that was pressed. */
    private Optional<Row> drawRows() {
        List<Row> rows = rows();
        int step = Widgets.axis(ImGuiKey.UpArrow, ImGuiKey.DownArrow);
        chosen = Math.floorMod(chosen + step, rows.size());
        // Enter and a gamepad's A arrive as the space bar.
        boolean pressed = ImGui.isKeyPressed(ImGuiKey.Space, false);
        ImGui.pushStyleVar(ImGuiStyleVar.ItemSpacing, 0, Widgets.em(0.125));
        for (int index = 0; index < rows.size(); index++) {
            boolean clicked = drawRow(rows.get(index), index);
            if (clicked || (ImGui.isItemHovered() && Widgets.pointerMoved())) {
                chosen = index;
            }
            pressed |= clicked;
        }
        ImGui.popStyleVar();
        return pressed ? Optional.of(rows.get(chosen)) : Optional.empty();
    }

    private boolean drawRow(Row row, int index) {
        float margin = Widgets.em(0.6);
        float width = Widgets.em(ROWS_WIDTH);
        float x = ImGui.getCursorScreenPosX();
        float y = ImGui.getCursorScreenPosY() + Widgets.em((ROW_HEIGHT - 1) / 2);
        int fill = Widgets.color(index == chosen ? Theme.SELECTED : Theme.PANEL);
        ImGui.pushStyleColor(ImGuiCol.Button, fill);
        ImGui.pushStyleColor(ImGuiCol.ButtonHovered, fill);
        boolean clicked = ImGui.button("##" + index, width, Widgets.em(ROW_HEIGHT));
        ImGui.popStyleColor(2);
        Widgets.paint(x + margin, y, width, Theme.TEXT, row.label());
        Widgets.paint(x + width - margin - ImGui.calcTextSizeX(row.shortcut()), y, width, Theme.MUTED, row.shortcut());
        return clicked;
    }
}
