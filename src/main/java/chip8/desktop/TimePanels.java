package chip8.desktop;

import chip8.debug.Debugger;
import chip8.debug.Profile;
import chip8.play.History;
import chip8.session.Debugging;
import chip8.session.LoadedGame;
import imgui.ImGui;
import imgui.flag.ImGuiCol;
import imgui.flag.ImGuiSliderFlags;
import java.util.List;
import java.util.stream.IntStream;

/** The timeline and the profile. */
final class TimePanels {
    private final Debugging debugging;

    TimePanels(Debugging debugging) {
        this.debugging = debugging;
    }

    void timeline(LoadedGame game, Debugger debugger) {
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

    void profile(LoadedGame game, Debugger debugger) {
        Profile profile = debugging.profile(debugger);
        List<Integer> work = profile.workByFrame();
        if (work.isEmpty()) {
            Widgets.wrapped(Theme.MUTED, "Nothing has run in the last two seconds.");
            return;
        }
        int budget = Math.max(
                1,
                game.setup()
                        .speed()
                        .budget(
                                game.setup().platform().framesPerSecond() - 1,
                                game.setup().platform().framesPerSecond()));
        float[] bars = new float[work.size()];
        IntStream.range(0, bars.length).forEach(frame -> bars[frame] = work.get(frame));
        Widgets.wrapped(
                Theme.MUTED,
                "Work in each frame, of a budget of " + budget + ". "
                        + work.stream().filter(done -> done >= budget).count() + " of " + work.size()
                        + " frames used it all.");
        ImGui.plotHistogram(
                "##work", bars, bars.length, 0, "", 0, budget, ImGui.getContentRegionAvailX(), Widgets.em(3.5));
        for (Profile.Routine routine : profile.routines(debugger.vocabulary())) {
            float share = (float) routine.instructions() / profile.total();
            float x = ImGui.getCursorScreenPosX();
            float y = ImGui.getCursorScreenPosY();
            ImGui.getWindowDrawList()
                    .addRectFilled(
                            x,
                            y,
                            x + share * ImGui.getContentRegionAvailX(),
                            y + Widgets.em(1),
                            Widgets.color(Theme.SELECTED));
            if (Widgets.link(
                    "routine" + routine.address(),
                    Theme.TEXT,
                    routine.name(),
                    routine.instructions() + "  ·  " + Math.round(100 * share) + "%")) {
                debugging.show(routine.address());
            }
        }
    }
}
