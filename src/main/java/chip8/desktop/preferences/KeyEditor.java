package chip8.desktop.preferences;

import chip8.core.text.Hex;
import chip8.desktop.input.ControlNames;
import chip8.desktop.input.ControlRouter;
import chip8.desktop.input.InputFocus;
import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Widgets;
import chip8.rom.Choices;
import chip8.session.input.KeyMap;
import imgui.ImGui;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** What both Controls tabs are made of: rows of controls, for binding and unbinding. */
public final class KeyEditor {
    private final InputFocus focus;
    private String awaited = "";

    public KeyEditor(InputFocus focus) {
        this.focus = focus;
    }

    /** Says what to do next, and which shortcuts the bound controls hide. */
    void drawAdvice(Collection<String> bound) {
        if (focus.isAwaitingBinding()) {
            Widgets.wrapped(
                    Theme.ACCENT,
                    "Press the key or button for " + awaited + ". Esc cancels. F1 to F12 are kept for shortcuts.");
        } else {
            Widgets.wrapped(
                    Theme.MUTED, "Choose + to add a key or a gamepad button. Choose one that is listed to remove it.");
        }
        for (String control : new TreeSet<>(bound)) {
            ControlRouter.shortcutOn(control)
                    .ifPresent(shortcut -> Widgets.wrapped(
                            Theme.WARM,
                            ControlNames.label(control) + " is also the shortcut for " + shortcut
                                    + ", which it will not do while the game uses it."));
        }
    }

    /** The controls of one role or CHIP-8 key, and a button that waits for another. */
    void drawControls(String owner, List<String> controls, Consumer<String> add, Consumer<String> remove) {
        ImGui.pushID(owner);
        String invitation = focus.isAwaitingBinding() && awaited.equals(owner) ? "Press a key…" : "+";
        if (Widgets.primaryButton(invitation)) {
            awaited = owner;
            focus.awaitBinding(add);
        }
        for (String control : controls) {
            String label = ControlNames.label(control).replace("##", "#");
            Widgets.flow(Widgets.buttonWidth(label));
            ImGui.pushID(control);
            if (ImGui.button(label + "###control")) {
                remove.accept(control);
            }
            ImGui.popID();
        }
        ImGui.popID();
    }

    /**
     * The controls of each CHIP-8 key.
     *
     * @param marked a bit for each key to light
     * @param change is given a control, and its new key or {@link Choices#UNBOUND}
     */
    void drawByKey(Map<String, Integer> keys, int keyCount, int marked, BiConsumer<String, Integer> change) {
        if (!ImGui.beginTable("keys", ImGui.getContentRegionAvailX() > Widgets.em(34) ? 2 : 1)) {
            return;
        }
        for (int key = 0; key < keyCount; key++) {
            int chosen = key;
            String digit = Hex.digits(key, 1);
            int color = (marked >> key & 1) != 0 ? Theme.ACCENT : Theme.MUTED;
            ImGui.tableNextColumn();
            Widgets.in(Theme.Face.MONO, () -> Widgets.label(color, digit));
            ImGui.sameLine();
            drawControls(
                    "CHIP-8 key " + digit,
                    KeyMap.controlsOf(key, keys),
                    control -> change.accept(control, chosen),
                    control -> change.accept(control, Choices.UNBOUND));
        }
        ImGui.endTable();
    }

    static List<String> boundIn(Map<String, Integer> keys) {
        return keys.entrySet().stream()
                .filter(entry -> entry.getValue() != Choices.UNBOUND)
                .map(Map.Entry::getKey)
                .toList();
    }
}
