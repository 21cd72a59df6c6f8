package chip8.desktop.debugger;

import chip8.desktop.widgets.Widgets;
import chip8.session.app.Storage;
import chip8.store.Setting;
import imgui.ImGui;
import imgui.flag.ImGuiMouseButton;
import org.jspecify.annotations.Nullable;

/** Remembers how the user has arranged the panels, and fits that to each size of window and scale of monitor. */
final class LayoutKeeper {
    /** ImGui docks a dropped panel a frame after the button is released. */
    private static final int SETTLING_FRAMES = 2;

    private final Storage storage;
    private @Nullable Layout chosen;
    private Layout.@Nullable Room fitted;
    private @Nullable Layout beforeClick;
    private int framesToSettle;

    LayoutKeeper(Storage storage) {
        this.storage = storage;
        chosen = Layout.parse(storage.settings().get(Setting.DEBUGGER_LAYOUT));
    }

    void reset() {
        chosen = null;
        fitted = null;
        beforeClick = null;
        storage.set(Setting.DEBUGGER_LAYOUT, "");
    }

    /** Called in each frame, where the docking area is about to be drawn. */
    void update(int dock) {
        Layout.Room room = new Layout.Room(
                (int) Math.max(1, ImGui.getContentRegionAvailX()),
                (int) Math.max(1, ImGui.getContentRegionAvailY()),
                Math.round(Widgets.em(1)));
        if (room.equals(fitted)) {
            noticeChanges(room);
            return;
        }
        fitted = room;
        beforeClick = null;
        if (chosen == null) {
            DefaultLayout.arrange(dock);
        } else {
            ImGui.loadIniSettingsFromMemory(chosen.fittedTo(room));
        }
    }

    private void noticeChanges(Layout.Room room) {
        if (ImGui.isMouseClicked(ImGuiMouseButton.Left) && beforeClick == null) {
            beforeClick = Layout.of(room, ImGui.saveIniSettingsToMemory());
        }
        if (ImGui.isMouseDown(ImGuiMouseButton.Left)) {
            framesToSettle = SETTLING_FRAMES;
        } else if (beforeClick != null && --framesToSettle <= 0) {
            Layout now = Layout.of(room, ImGui.saveIniSettingsToMemory());
            if (!now.equals(beforeClick)) {
                chosen = now;
                storage.set(Setting.DEBUGGER_LAYOUT, now.stored());
            }
            beforeClick = null;
        }
    }
}
