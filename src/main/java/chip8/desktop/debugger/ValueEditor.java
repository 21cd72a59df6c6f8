package chip8.desktop.debugger;

import chip8.core.text.Hex;
import chip8.debug.Breakpoints;
import chip8.debug.Who;
import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Widgets;
import chip8.session.debugging.Debugging;
import imgui.ImGui;
import imgui.flag.ImGuiInputTextFlags;
import imgui.type.ImString;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A value that turns into a text field when it is clicked. It takes any expression. */
final class ValueEditor {
    private final Debugging debugging;
    private final ImString text = new ImString(200);

    ValueEditor(Debugging debugging) {
        this.debugging = debugging;
    }

    /** Follows the item that shows the target, and offers to change it or to find who wrote it. */
    void offer(String target, int value, @Nullable Function<Who, Optional<Who.Writer>> question) {
        offer(target, value, question, null);
    }

    /** The same for a byte of memory, which can also be watched. */
    void offerByte(int address, int value) {
        offer("[" + Hex.address(address) + "]", value, who -> who.memory(address), address);
    }

    private void offer(
            String target,
            int value,
            @Nullable Function<Who, Optional<Who.Writer>> question,
            @Nullable Integer address) {
        if (ImGui.isItemClicked()) {
            text.set(Hex.octet(value));
            ImGui.openPopup(target);
        }
        if (ImGui.beginPopup(target)) {
            Widgets.label(Theme.MUTED, target + " =");
            ImGui.sameLine();
            if (ImGui.isWindowAppearing()) {
                ImGui.setKeyboardFocusHere();
            }
            ImGui.setNextItemWidth(Widgets.em(8));
            if (ImGui.inputText(
                    "##value", text, ImGuiInputTextFlags.EnterReturnsTrue | ImGuiInputTextFlags.AutoSelectAll)) {
                debugging.attempt(debugger -> debugger.editor().set(target, text.get()));
                ImGui.closeCurrentPopup();
            }
            if (question != null && ImGui.selectable("Go to its last writer")) {
                debugging.visit(question, target);
            }
            if (address != null && ImGui.selectable("Stop when it is written")) {
                debugging.attempt(
                        debugger -> debugging.say(debugger.add(Breakpoints.Kind.WATCH, Hex.address(address), "")
                                .toString()));
            }
            ImGui.endPopup();
        }
    }
}
