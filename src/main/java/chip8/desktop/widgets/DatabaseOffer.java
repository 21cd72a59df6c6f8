package chip8.desktop.widgets;

import chip8.rom.database.DatabaseInstaller;
import chip8.session.app.DatabaseDownload;
import imgui.ImGui;

/** The offer to download the ROM database. */
public final class DatabaseOffer {
    public static final String PITCH =
            "The community's ROM database adds titles, keys and exact settings for known games.";

    private DatabaseOffer() {}

    public static void button(DatabaseDownload download) {
        ImGui.beginDisabled(download.isRunning());
        if (ImGui.button(download.isRunning() ? "Installing…" : "Download the ROM database")) {
            download.start(DatabaseInstaller.REPOSITORY);
        }
        ImGui.endDisabled();
    }
}
