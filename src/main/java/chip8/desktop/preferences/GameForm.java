package chip8.desktop.preferences;

import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Widgets;
import chip8.rom.Choices;
import chip8.rom.GameSetting;
import chip8.rom.Setup;
import chip8.rom.format.OptionsFile;
import chip8.session.game.GameReloader;
import chip8.session.game.LoadedGame;
import imgui.ImGui;
import imgui.flag.ImGuiCol;
import imgui.flag.ImGuiTableColumnFlags;
import imgui.flag.ImGuiTableFlags;
import java.util.function.UnaryOperator;

/** What the tabs of Game settings are made of: rows of a name, a value and the reason for it, and a way back. */
final class GameForm {
    private final GameReloader reloader;

    GameForm(GameReloader reloader) {
        this.reloader = reloader;
    }

    void choose(UnaryOperator<Choices> change) {
        reloader.choose(change);
    }

    /** Says whether it was pressed. */
    static boolean undoButton(boolean needed) {
        // A disabled button would drop the keyboard's focus as soon as it was pressed.
        ImGui.pushStyleColor(ImGuiCol.Text, Widgets.color(needed ? Theme.TEXT : Theme.MUTED));
        boolean pressed = ImGui.button("Undo my changes");
        ImGui.popStyleColor();
        ImGui.sameLine();
        Widgets.label(Theme.MUTED, "Changes are remembered for this game.");
        return pressed && needed;
    }

    /** The button takes back the choices that a function leaves out. */
    void undoButton(LoadedGame game, UnaryOperator<Choices> undo) {
        if (undoButton(
                !undo.apply(game.settings().saved()).equals(game.settings().saved()))) {
            choose(undo);
        }
    }

    /** For a source whose settings the user has changed. */
    void offerOptionsFile(LoadedGame game) {
        if (OptionsFile.statable(game.settings().saved()).equals(Choices.NONE)) {
            return;
        }
        reloader.optionsFileOf(game).ifPresent(file -> {
            if (Widgets.primaryButton("Save with the game")) {
                reloader.writeOptions(game);
            }
            ImGui.sameLine();
            ImGui.alignTextToFramePadding();
            Widgets.wrapped(
                    Theme.MUTED, "Writes your changes to " + file.getFileName() + ", for tests and exports too.");
        });
    }

    /** The widths are in ems; the reasons get the rest. */
    static void table(double nameWidth, double valueWidth, Runnable rows) {
        if (ImGui.beginTable("settings", 3, ImGuiTableFlags.BordersInnerH)) {
            ImGui.tableSetupColumn("", ImGuiTableColumnFlags.WidthFixed, Widgets.em(nameWidth));
            ImGui.tableSetupColumn("", ImGuiTableColumnFlags.WidthFixed, Widgets.em(valueWidth));
            rows.run();
            ImGui.endTable();
        }
    }

    static void row(Setup setup, GameSetting setting, String name, String help, Runnable value) {
        ImGui.tableNextColumn();
        Widgets.label(Theme.TEXT, name);
        Widgets.tooltip(help);
        ImGui.tableNextColumn();
        ImGui.setNextItemWidth(-1);
        value.run();
        ImGui.tableNextColumn();
        ImGui.alignTextToFramePadding();
        String reason = setup.decided().reasons().get(setting);
        if (reason == null || reason.isEmpty()) {
            Widgets.wrapped(Theme.MUTED, "Usual for " + setup.platform().title());
        } else {
            Widgets.wrapped(Theme.ACCENT, Character.toUpperCase(reason.charAt(0)) + reason.substring(1));
        }
    }
}
