package chip8.desktop.preferences;

import chip8.core.text.Hex;
import chip8.desktop.widgets.DialogBody;
import chip8.desktop.widgets.Sentences;
import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Widgets;
import chip8.rom.Choices;
import chip8.rom.Role;
import chip8.session.game.LoadedGame;
import chip8.session.input.Controls;
import chip8.session.input.KeyMap;
import chip8.session.input.Remapping;
import chip8.session.input.ScreenKeypad;
import imgui.ImGui;
import imgui.flag.ImGuiTableColumnFlags;
import java.util.stream.IntStream;

/** The open game's controls: the CHIP-8 key of each role, and what presses it. */
public final class GameKeysTab {

    private final Controls controls;
    private final Remapping remapping;
    private final KeyEditor editor;

    public GameKeysTab(Controls controls, Remapping remapping, KeyEditor editor) {
        this.controls = controls;
        this.remapping = remapping;
        this.editor = editor;
    }

    void draw(LoadedGame game) {
        KeyMap keyMap = controls.keyMap(game);
        int read = ScreenKeypad.lit(game, keyMap);
        int keyCount = game.setup().platform().keyCount();
        if (GameForm.undoButton(!game.settings().saved().keys().isEmpty()
                || !game.settings().saved().roles().isEmpty())) {
            remapping.undoInGame();
        }
        editor.drawAdvice(KeyEditor.boundIn(keyMap.keys()));
        DialogBody.draw("controls", () -> {
            drawRoles(keyMap, keyCount, read);
            Widgets.wrapped(
                    Theme.MUTED,
                    controls.found(game).isEmpty()
                            ? "Trying the game's keys…"
                            : Sentences.of(keyMap.game().reason()));
            Widgets.section("The keypad");
            Widgets.wrapped(Theme.MUTED, "The game reads the keys that are lit.");
            editor.drawByKey(keyMap.keys(), keyCount, read, remapping::bindInGame);
        });
    }

    private void drawRoles(KeyMap keyMap, int keyCount, int read) {
        if (!ImGui.beginTable("roles", 3)) {
            return;
        }
        ImGui.tableSetupColumn("", ImGuiTableColumnFlags.WidthFixed, Widgets.em(10));
        ImGui.tableSetupColumn("", ImGuiTableColumnFlags.WidthFixed, Widgets.em(9));
        for (Role role : Role.values()) {
            int key = keyMap.keyOf(role);
            ImGui.tableNextColumn();
            Widgets.label(key == Choices.UNBOUND ? Theme.MUTED : Theme.TEXT, role.title());
            ImGui.tableNextColumn();
            ImGui.setNextItemWidth(-1);
            Widgets.combo(
                    role.name(),
                    key,
                    IntStream.range(Choices.UNBOUND, keyCount).boxed().toList(),
                    option -> describe(option, read),
                    option -> remapping.setKeyInGame(role, option));
            ImGui.tableNextColumn();
            if (key != Choices.UNBOUND) {
                editor.drawControls(
                        role.title(),
                        keyMap.controlsOf(role),
                        control -> remapping.bindInGame(control, key),
                        control -> remapping.bindInGame(control, Choices.UNBOUND));
            }
        }
        ImGui.endTable();
    }

    private static String describe(int key, int read) {
        if (key == Choices.UNBOUND) {
            return "None";
        }
        return "Key " + Hex.digits(key, 1) + ((read >> key & 1) != 0 ? " (in use)" : "");
    }
}
