package chip8.desktop.ui;

import chip8.rom.database.DatabaseInstaller;
import chip8.session.app.DatabaseDownload;
import imgui.ImGui;

/** The offer to download the ROM database. */
final class DatabaseOffer {
    static final String PITCH = "The community's ROM database adds titles, keys and exact settings for known games.";

    private DatabaseOffer() {}

    static void button(DatabaseDownload download) {
        ImGui.beginDisabled(download.isRunning());
        if (ImGui.button(download.isRunning() ? "Installing…" : "Download the ROM database")) {
            download.start(DatabaseInstaller.REPOSITORY);
        }
        ImGui.endDisabled();
    }
}
