package chip8.desktop.library;

import chip8.desktop.fonts.Letters;
import imgui.ImGui;
import imgui.ImGuiInputTextCallbackData;
import imgui.callback.ImGuiInputTextCallback;
import imgui.flag.ImGuiInputTextFlags;
import imgui.flag.ImGuiKey;
import imgui.type.ImString;
import java.nio.charset.StandardCharsets;

/** The search box. It has the keyboard while tiles are chosen too, so that typing always searches. */
final class SearchBox {
    /** A box with a history keeps Up and Down from moving the focus away. */
    private static final int FLAGS = ImGuiInputTextFlags.CallbackAlways | ImGuiInputTextFlags.CallbackHistory;

    private final ImString text = new ImString(200);
    private final ImGuiInputTextCallback caretKeeper = new ImGuiInputTextCallback() {
        @Override
        public void accept(ImGuiInputTextCallbackData box) {
            if (!active || (browsing && isSidewaysKeyDown())) {
                int end = box.getBuf().getBytes(StandardCharsets.UTF_8).length;
                box.setCursorPos(end);
                box.setSelectionStart(end);
                box.setSelectionEnd(end);
            }
        }
    };
    private int generation;
    private boolean active;
    private boolean browsing;
    private boolean entered;

    String text() {
        return text.get();
    }

    void clear() {
        text.clear();
        // While it has the focus, ImGui keeps its own copy of the text, so this takes a new box.
        generation++;
    }

    boolean hasKeyboard() {
        return active;
    }

    /** Whether Enter was pressed in it in this frame. */
    boolean wasEntered() {
        return entered;
    }

    /** Left and Right belong to the text from typing until Up or Down is pressed. */
    boolean needsSidewaysKeys() {
        return text.isNotEmpty() && !browsing;
    }

    void draw(float width, boolean wantsKeyboard) {
        if (active && !wantsKeyboard) {
            // ImGui takes the keyboard from a box that is no longer drawn.
            generation++;
        } else if (wantsKeyboard && !active && !ImGui.isAnyItemActive() && !ImGui.isAnyMouseDown()) {
            ImGui.setKeyboardFocusHere();
        }
        ImGui.setNextItemWidth(width);
        Letters.need(text.get());
        if (ImGui.inputTextWithHint("##search" + generation, "Search games", text, FLAGS, caretKeeper)) {
            browsing = false;
        }
        browsing |= ImGui.isKeyPressed(ImGuiKey.DownArrow) || ImGui.isKeyPressed(ImGuiKey.UpArrow);
        // The box does not report Enter by itself, because it would then keep its text back until that moment.
        entered = active && isEnterPressed();

        active = ImGui.isItemActive();
    }

    static boolean isEnterPressed() {
        return ImGui.isKeyPressed(ImGuiKey.Enter, false) || ImGui.isKeyPressed(ImGuiKey.KeypadEnter, false);
    }

    private static boolean isSidewaysKeyDown() {
        return ImGui.isKeyDown(ImGuiKey.LeftArrow) || ImGui.isKeyDown(ImGuiKey.RightArrow);
    }
}
