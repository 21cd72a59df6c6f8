package chip8.desktop.preferences;

import chip8.desktop.input.Action;
import chip8.desktop.input.Actions;
import chip8.desktop.system.FileDialogs;
import chip8.desktop.widgets.InstallProgress;
import chip8.desktop.widgets.SettingCheckbox;
import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Widgets;
import chip8.session.app.Downloads;
import chip8.session.app.Notices;
import chip8.session.app.Storage;
import chip8.store.Setting;
import imgui.ImGui;
import java.util.List;

/** The preferences for the library: its folders, the CHIP-8 Archive and the ROM database. */
public final class LibraryTab {

    private final Storage storage;
    private final Notices notices;
    private final Downloads downloads;
    private final Actions actions;

    public LibraryTab(Storage storage, Notices notices, Downloads downloads, Actions actions) {
        this.storage = storage;
        this.notices = notices;
        this.downloads = downloads;
        this.actions = actions;
    }

    void draw() {
        SettingCheckbox.draw(storage, "Resume games where I left off", Setting.RESUME);
        Widgets.section("ROM folders");
        for (String folder : storage.settings().get(Setting.FOLDERS)) {
            ImGui.pushID(folder);
            if (ImGui.button("Remove")) {
                storage.change(
                        Setting.FOLDERS,
                        folders -> folders.stream()
                                .filter(other -> !other.equals(folder))
                                .toList());
            }
            ImGui.popID();
            ImGui.sameLine();
            Widgets.wrapped(Theme.TEXT, folder);
        }
        if (ImGui.button(Action.ADD_FOLDER.label())) {
            actions.perform(Action.ADD_FOLDER);
        }
        ImGui.sameLine();
        if (ImGui.button("Forget recent files")) {
            storage.set(Setting.RECENT, List.of());
        }
        if (downloads.isRunning()) {
            Widgets.section("Installing");
            if (InstallProgress.draw(downloads)) {
                downloads.cancel();
            }
        } else {
            archive();
            database();
        }
        Widgets.section("Your data");
        Widgets.wrapped(Theme.MUTED, storage.home().folder().toAbsolutePath().toString());
    }

    private void archive() {
        Widgets.section("The CHIP-8 Archive");
        Widgets.wrapped(
                Theme.MUTED, (downloads.hasGames() ? "Installed. " : "Not installed. ") + downloads.description());
        if (ImGui.button("Download the games")) {
            downloads.installAll();
        }
        Widgets.flow(Widgets.buttonWidth("Install from a ZIP…"));
        if (ImGui.button("Install from a ZIP…")) {
            notices.attempt(() -> FileDialogs.openAnyFile().ifPresent(downloads::installGamesFrom));
        }
    }

    private void database() {
        Widgets.section("ROM database");
        int known = storage.database().size();
        Widgets.wrapped(
                Theme.MUTED,
                known == 0
                        ? "Not installed. It adds titles, keys and exact settings for known games."
                        : "Installed, with " + known + " ROMs.");
        if (ImGui.button("Download the database")) {
            downloads.installDatabase();
        }
        Widgets.flow(Widgets.buttonWidth("Copy from a folder…"));
        if (ImGui.button("Copy from a folder…")) {
            notices.attempt(() -> FileDialogs.pickFolder().ifPresent(downloads::installDatabaseFrom));
        }
    }
}
