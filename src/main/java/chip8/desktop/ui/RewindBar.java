package chip8.desktop.ui;

import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Widgets;
import chip8.session.RewindProgress;
import imgui.ImDrawList;
import imgui.ImGui;

/** The past as a track with a knob, between how far back one is and how far one can go. */
final class RewindBar {
    // In heights of the text. The labels have fixed room, so that the track stands still while they count.
    private static final double LABEL_WIDTH = 9.5;
    private static final double MAX_TRACK_WIDTH = 32;
    private static final double GAP = 1;

    private RewindBar() {}

    /** Draws in the current window, around a height. */
    static void draw(RewindProgress progress, float middle) {
        float label = Math.min(Widgets.em(LABEL_WIDTH), Widgets.width() * 0.4f);
        float length = Math.min(Widgets.em(MAX_TRACK_WIDTH), Widgets.width() - 2 * label);
        float left = Math.round((Widgets.width() - length) / 2);
        float top = Math.round(middle - Widgets.em(0.5));
        float gap = Widgets.em(GAP);
        String reach = progress.isAtStart() ? "At the start" : "Up to " + RewindProgress.time(progress.reach());
        Widgets.paint(left - gap - ImGui.calcTextSizeX(reach), top, label, Theme.MUTED, reach);
        drawTrack(left, length, middle, progress.position());
        Widgets.paint(left + length + gap, top, label, Theme.WARM, RewindProgress.time(progress.back()) + " back");
    }

    private static void drawTrack(float left, float length, float middle, double position) {
        ImDrawList list = ImGui.getWindowDrawList();
        float half = Widgets.em(0.125);
        float knob = left + (float) (length * position);
        list.addRectFilled(left, middle - half, knob, middle + half, Widgets.color(Theme.FAINT), half);
        list.addRectFilled(knob, middle - half, left + length, middle + half, Widgets.color(Theme.WARM), half);
        list.addCircleFilled(knob, middle, Widgets.em(0.375), Widgets.color(Theme.TEXT));
    }
}
