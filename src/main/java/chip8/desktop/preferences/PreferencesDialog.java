package chip8.desktop.preferences;

import chip8.core.Platform;
import chip8.core.spec.HostKind;
import chip8.desktop.widgets.Dialog;
import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Widgets;
import chip8.session.app.Storage;
import chip8.session.game.CurrentGame;
import chip8.store.Setting;
import imgui.ImGui;
import java.util.stream.Stream;

/** The settings that hold for all games. */
public final class PreferencesDialog implements Dialog {

    private final CurrentGame current;
    private final Storage storage;
    private final FirmwareChooser chooser;
    private final PictureTab picture;
    private final GeneralKeysTab keys;
    private final LibraryTab library;

    public PreferencesDialog(
            CurrentGame current,
            Storage storage,
            FirmwareChooser chooser,
            PictureTab picture,
            GeneralKeysTab keys,
            LibraryTab library) {
        this.current = current;
        this.storage = storage;
        this.chooser = chooser;
        this.picture = picture;
        this.keys = keys;
        this.library = library;
    }

    @Override
    public String title() {
        return "Preferences";
    }

    /** On every tab, so that the tabs stay under the pointer. */
    @Override
    public boolean leavesGameVisible() {
        return current.get() != null;
    }

    @Override
    public void draw() {
        if (ImGui.beginTabBar("preferences")) {
            Widgets.tab("Picture and sound", false, () -> picture.draw(current.get()));
            Widgets.tab("Controls", false, keys::draw);
            Widgets.tab("Library", false, library::draw);
            Widgets.tab("Firmware", false, this::firmware);
            ImGui.endTabBar();
        }
    }

    @Override
    public void close() {
        picture.close();
    }

    private void firmware() {
        Widgets.wrapped(
                Theme.MUTED,
                "Almost no game needs this. A few old ones use software that was built into their computer, which chip8 does not include. If you have a copy, choose its file here.");
        for (HostKind host : HostKind.values()) {
            Stream.of(Platform.values())
                    .filter(platform -> platform.host() == host && host.takesFirmware())
                    .findFirst()
                    .ifPresent(platform -> firmwareRow(platform, host.firmwareName()));
        }
    }

    private void firmwareRow(Platform platform, String name) {
        String file = storage.settings().get(Setting.firmware(platform));
        ImGui.pushID(name);
        Widgets.section(platform.title() + ": " + name);
        if (ImGui.button(file.isEmpty() ? "Choose…" : "Forget")) {
            if (file.isEmpty()) {
                chooser.choose(platform);
            } else {
                storage.set(Setting.firmware(platform), "");
            }
        }
        ImGui.sameLine();
        ImGui.alignTextToFramePadding();
        Widgets.wrapped(file.isEmpty() ? Theme.MUTED : Theme.TEXT, file.isEmpty() ? "No file chosen" : file);
        ImGui.popID();
    }
}
