package chip8.desktop.widgets;

import chip8.session.app.Downloads;
import imgui.ImGui;

/** The offer to download the ROM database. */
public final class DatabaseOffer {
    public static final String PITCH =
            "The community's ROM database adds titles, keys and exact settings for known games.";

    private static final String SHORT_PITCH = "Get titles, keys and settings for known games.";
    private static final String LABEL = "Download the ROM database";

    private DatabaseOffer() {}

    /** The reason and the button on one line. */
    public static void banner(Downloads download) {
        float room = ImGui.getContentRegionAvailX() - Widgets.buttonWidth(LABEL);
        Widgets.label(Theme.MUTED, ImGui.calcTextSizeX(PITCH) + Widgets.em(1) < room ? PITCH : SHORT_PITCH);
        ImGui.sameLine(ImGui.getStyle().getWindowPaddingX() + room);
        button(download);
    }

    public static void button(Downloads download) {
        ImGui.beginDisabled(download.isRunning());
        if (ImGui.button(download.isRunning() ? "Installing…" : LABEL)) {
            download.installDatabase();
        }
        ImGui.endDisabled();
    }
}
