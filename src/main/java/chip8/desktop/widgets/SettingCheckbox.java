package chip8.desktop.widgets;

import chip8.session.app.Storage;
import chip8.store.Setting;
import imgui.ImGui;

/** A checkbox that stands for a setting. */
public final class SettingCheckbox {

    private SettingCheckbox() {}

    public static void draw(Storage storage, String label, Setting<Boolean> setting) {
        boolean on = storage.settings().get(setting);
        if (ImGui.checkbox(label, on)) {
            storage.set(setting, !on);
        }
    }
}
