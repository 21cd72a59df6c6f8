package chip8.desktop.debugger;

import chip8.debug.Debugger;
import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Widgets;
import chip8.play.History;
import chip8.session.game.LoadedGame;
import imgui.ImGui;
import imgui.flag.ImGuiCol;
import imgui.flag.ImGuiSliderFlags;

/** A slider over the recorded frames. */
final class TimelinePanel {

    private TimelinePanel() {}

    static void draw(LoadedGame game, Debugger debugger) {
        History history = debugger.timeline().history();
        long first = history.earliest().clock().frame();
        int[] frame = {(int) (debugger.now().clock().frame() - first)};
        int length = (int) (history.latest().clock().frame() - first);
        ImGui.setNextItemWidth(Math.max(
                1,
                ImGui.getContentRegionAvailX()
                        - Widgets.buttonWidth("Present")
                        - Widgets.buttonWidth("Forget the future")
                        - 2 * ImGui.getStyle().getItemSpacingX()));
        // In a short history the handle is as wide as the slider, and lies under its text.
        ImGui.pushStyleColor(ImGuiCol.SliderGrab, Widgets.color(Theme.ACCENT, 0.45));
        if (ImGui.sliderInt(
                "##frame",
                frame,
                0,
                length,
                "frame " + (first + frame[0]) + " of " + (first + length),
                ImGuiSliderFlags.NoInput)) {
            debugger.scrubTo(first + frame[0]);
        }
        ImGui.popStyleColor();
        ImGui.beginDisabled(!debugger.timeline().isInPast());
        ImGui.sameLine();
        if (ImGui.button("Present")) {
            debugger.goTo(history.latest().clock().ticks(), "");
        }
        ImGui.sameLine();
        if (ImGui.button("Forget the future")) {
            debugger.timeline().branch();
        }
        Widgets.tooltip("From here on your keys count again, instead of the recorded ones.");
        ImGui.endDisabled();
    }
}
