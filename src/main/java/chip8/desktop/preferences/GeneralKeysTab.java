package chip8.desktop.preferences;

import chip8.core.spec.Keypads;
import chip8.desktop.widgets.DialogBody;
import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Widgets;
import chip8.rom.Role;
import chip8.session.input.KeyMap;
import chip8.session.input.Remapping;
import chip8.store.RoleControls;
import chip8.store.Setting;
import chip8.store.Settings;
import imgui.ImGui;
import imgui.flag.ImGuiTableColumnFlags;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The controls for all games: those of each role, and those that always press the same CHIP-8 key. */
public final class GeneralKeysTab {
    private static final int ALL_KEYS = 0xFFFF;

    private final Settings settings;
    private final Remapping remapping;
    private final KeyEditor editor;

    public GeneralKeysTab(Settings settings, Remapping remapping, KeyEditor editor) {
        this.settings = settings;
        this.remapping = remapping;
        this.editor = editor;
    }

    void draw() {
        RoleControls controls = settings.get(Setting.ROLE_CONTROLS);
        Map<String, Integer> fixed = KeyMap.fixedKeys(settings);
        if (ImGui.button("Restore the defaults")) {
            remapping.restoreDefaults();
        }
        List<String> bound = new ArrayList<>(KeyEditor.boundIn(fixed));
        Stream.of(Role.values()).map(controls::of).forEach(bound::addAll);
        editor.drawAdvice(bound);
        DialogBody.draw("controls", () -> {
            drawRoles(controls, fixed);
            Widgets.section("The keypad");
            Widgets.wrapped(Theme.MUTED, "These press the same CHIP-8 key in every game.");
            editor.drawByKey(fixed, Keypads.KEYS, ALL_KEYS, remapping::fixKey);
        });
    }

    private void drawRoles(RoleControls controls, Map<String, Integer> fixed) {
        if (!ImGui.beginTable("roles", 2)) {
            return;
        }
        ImGui.tableSetupColumn("", ImGuiTableColumnFlags.WidthFixed, Widgets.em(10));
        for (Role role : Role.values()) {
            ImGui.tableNextColumn();
            Widgets.label(Theme.TEXT, role.title());
            ImGui.tableNextColumn();
            editor.drawControls(
                    role.title(),
                    controls.of(role).stream()
                            .filter(control -> !fixed.containsKey(control))
                            .toList(),
                    control -> remapping.giveRole(control, role),
                    remapping::takeRole);
        }
        ImGui.endTable();
    }
}
