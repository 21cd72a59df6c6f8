package chip8.desktop.preferences;

import chip8.desktop.input.Action;
import chip8.desktop.input.Actions;
import chip8.desktop.system.FileDialogs;
import chip8.desktop.widgets.DatabaseOffer;
import chip8.desktop.widgets.SettingCheckbox;
import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Widgets;
import chip8.session.app.Downloads;
import chip8.session.app.Notices;
import chip8.session.app.Storage;
import chip8.store.Setting;
import imgui.ImGui;
import java.util.List;

/** The preferences for the library: its folders and the ROM database. */
public final class LibraryTab {

    private final Storage storage;
    private final Notices notices;
    private final Downloads download;
    private final Actions actions;

    public LibraryTab(Storage storage, Notices notices, Downloads download, Actions actions) {
        this.storage = storage;
        this.notices = notices;
        this.download = download;
        this.actions = actions;
    }

    void draw() {
        SettingCheckbox.draw(storage, "Resume games where I left off", Setting.RESUME);
        Widgets.heading("ROM folders");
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
        Widgets.heading("ROM database");
        int known = storage.database().size();
        Widgets.wrapped(
                Theme.MUTED,
                known == 0 ? "Not installed. " + DatabaseOffer.PITCH : "Installed, with " + known + " ROMs.");
        DatabaseOffer.button(download);
        ImGui.sameLine();
        if (ImGui.button("Copy from a folder…")) {
            notices.attempt(() -> FileDialogs.pickFolder().ifPresent(download::installDatabaseFrom));
        }
        Widgets.heading("Your data");
        Widgets.wrapped(Theme.MUTED, storage.home().folder().toAbsolutePath().toString());
    }
}
