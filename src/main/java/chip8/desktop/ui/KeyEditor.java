package chip8.desktop.ui;

import chip8.core.text.Hex;
import chip8.desktop.input.ControlNames;
import chip8.desktop.input.InputFocus;
import chip8.rom.Choices;
import chip8.session.KeyMap;
import imgui.ImGui;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;

/** The controls of each CHIP-8 key, for binding and unbinding. */
final class KeyEditor {
    private final InputFocus focus;
    private int awaited;

    KeyEditor(InputFocus focus) {
        this.focus = focus;
    }

    /** The change is given a control, and its new key or {@link Choices#UNBOUND}. */
    void draw(KeyMap keyMap, BiConsumer<String, Integer> change) {
        Widgets.wrapped(
                Theme.MUTED, "Click + and press a key or a gamepad button to add it. Click a control to remove it.");
        if (!ImGui.beginTable("keys", ImGui.getContentRegionAvailX() > Widgets.em(34) ? 2 : 1)) {
            return;
        }
        for (int key = 0; key < 16; key++) {
            int chosen = key;
            ImGui.tableNextColumn();
            ImGui.pushID(key);
            Widgets.in(Theme.Face.MONO, () -> Widgets.label(Theme.ACCENT, Hex.digits(chosen, 1)));
            for (String control : keyMap.controlsOf(key)) {
                String label = ControlNames.label(control).replace("##", "#");
                Widgets.flow(Widgets.buttonWidth(label));
                ImGui.pushID(control);
                if (ImGui.button(label + "###control")) {
                    change.accept(control, Choices.UNBOUND);
                }
                ImGui.popID();
            }
            String invitation = focus.isAwaitingBinding() && awaited == key ? "Press a key…" : "+";
            Widgets.flow(Widgets.buttonWidth(invitation));
            if (Widgets.primaryButton(invitation)) {
                awaited = key;
                focus.awaitBinding(control -> change.accept(control, chosen));
            }
            ImGui.popID();
        }
        ImGui.endTable();
    }

    static Map<String, Integer> with(Map<String, Integer> keys, String control, int key) {
        Map<String, Integer> changed = new HashMap<>(keys);
        changed.put(control, key);
        return changed;
    }
}
