package chip8.desktop.debugger;

import chip8.debug.Debugger;
import chip8.debug.Profile;
import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Widgets;
import chip8.session.debugging.Debugging;
import imgui.ImGui;
import java.util.List;
import java.util.stream.IntStream;

/** The work done in each recent frame, and the routines that did it. */
final class ProfilePanel {

    private final Debugging debugging;

    ProfilePanel(Debugging debugging) {
        this.debugging = debugging;
    }

    void draw(Debugger debugger) {
        Profile profile = debugging.profile(debugger);
        List<Integer> work = profile.workByFrame();
        if (work.isEmpty()) {
            Widgets.wrapped(Theme.MUTED, "Nothing has run in the last two seconds.");
            return;
        }
        int budget = profile.budget();
        float[] bars = new float[work.size()];
        IntStream.range(0, bars.length).forEach(frame -> bars[frame] = work.get(frame));
        Widgets.wrapped(
                Theme.MUTED,
                (profile.countsCycles() ? "VIP cycles" : "Instructions") + " of work in each frame, of a budget of "
                        + budget + ". "
                        + work.stream().filter(done -> done >= budget).count() + " of " + work.size()
                        + " frames used it all.");
        ImGui.plotHistogram(
                "##work", bars, bars.length, 0, "", 0, budget, ImGui.getContentRegionAvailX(), Widgets.em(3.5));
        for (Profile.Routine routine : profile.routines(debugger.vocabulary())) {
            float share = (float) routine.work() / profile.total();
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
                    routine.work() + "  ·  " + Math.round(100 * share) + "%")) {
                debugging.cursor().show(routine.address());
            }
        }
    }
}
