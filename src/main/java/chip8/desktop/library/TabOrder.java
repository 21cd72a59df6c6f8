package chip8.desktop.library;

import imgui.ImGui;
import imgui.flag.ImGuiKey;

/** Takes Tab through a row of controls. ImGui's own Tab stops only at text boxes. */
final class TabOrder {
    private int current;
    private int next;
    private boolean moving;

    void beginFrame(boolean hasKeyboard) {
        int count = Math.max(1, next);
        next = 0;
        moving = hasKeyboard && ImGui.isKeyPressed(ImGuiKey.Tab);
        if (moving) {
            current = Math.floorMod(current + (ImGui.getIO().getKeyShift() ? -1 : 1), count);
        }
    }

    /** Comes before each control. */
    void stop() {
        if (next++ == current && moving) {
            ImGui.setKeyboardFocusHere();
        }
    }

    boolean isAtFirst() {
        return current == 0;
    }

    void returnToFirst() {
        current = 0;
    }
}
