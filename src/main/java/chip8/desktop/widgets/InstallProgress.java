package chip8.desktop.widgets;

import chip8.session.app.Downloads;
import imgui.ImGui;

/** How an install of games or of the ROM database is shown. */
public final class InstallProgress {
    private InstallProgress() {}

    /** What is being done, a bar, and last a Cancel button. Says whether that was clicked. */
    public static boolean draw(Downloads downloads) {
        Widgets.wrapped(Theme.TEXT, downloads.status());
        float width = ImGui.getContentRegionAvailX()
                - Widgets.buttonWidth("Cancel")
                - ImGui.getStyle().getItemSpacingX();
        ImGui.progressBar((float) downloads.fraction().orElse(0), width, 0, "");
        ImGui.sameLine();
        return ImGui.button("Cancel");
    }
}
