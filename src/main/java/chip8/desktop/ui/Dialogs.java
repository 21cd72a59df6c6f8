package chip8.desktop.ui;

import chip8.desktop.input.InputFocus;
import chip8.desktop.widgets.Dialog;
import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Widgets;
import chip8.play.KeyLatch;
import imgui.ImGui;
import imgui.flag.ImGuiCol;
import imgui.flag.ImGuiCond;
import imgui.flag.ImGuiStyleVar;
import imgui.flag.ImGuiWindowFlags;
import org.jspecify.annotations.Nullable;

/** The one dialog that may be open, and its frame. The game stands still meanwhile. */
public final class Dialogs {
    private static final String DIALOG = "dialog";

    private final InputFocus focus;
    private final KeyLatch keypad;
    private @Nullable Dialog current;

    public Dialogs(InputFocus focus, KeyLatch keypad) {
        this.focus = focus;
        this.keypad = keypad;
    }

    public boolean isOpen() {
        return current != null;
    }

    void show(Dialog next) {
        replace(next);
    }

    public void close() {
        replace(null);
    }

    private void replace(@Nullable Dialog next) {
        if (current != null) {
            current.close();
        }
        current = next;
        focus.setInDialog(next != null);
        keypad.releaseAll();
    }

    public void draw(NoticesView notices) {
        Dialog dialog = current;
        if (dialog != null && !ImGui.isPopupOpen(DIALOG)) {
            ImGui.openPopup(DIALOG);
        }
        ImGui.setNextWindowPos(Widgets.width() / 2, Widgets.height() / 2, ImGuiCond.Always, 0.5f, 0.5f);
        ImGui.setNextWindowSize(
                Math.min(Widgets.em(46), Widgets.width() - Widgets.em(1)),
                Math.min(Widgets.em(32), Widgets.height() - Widgets.em(1)));
        ImGui.pushStyleColor(ImGuiCol.Border, Widgets.color(Theme.HOVER));
        ImGui.pushStyleVar(ImGuiStyleVar.WindowRounding, Widgets.em(0.5));
        ImGui.pushStyleVar(ImGuiStyleVar.WindowBorderSize, 1);
        boolean open = ImGui.beginPopupModal(DIALOG, Widgets.FIXED & ~ImGuiWindowFlags.NoFocusOnAppearing);
        ImGui.popStyleVar(2);
        ImGui.popStyleColor();
        if (!open) {
            return;
        }
        if (dialog == null) {
            ImGui.closeCurrentPopup();
        } else {
            float right = ImGui.getWindowContentRegionMaxX() - Widgets.buttonWidth("Close");
            Widgets.in(
                    Theme.Face.HEADING,
                    () -> Widgets.paint(
                            ImGui.getCursorScreenPosX(),
                            ImGui.getCursorScreenPosY() + Widgets.em(0.1),
                            right - Widgets.em(1),
                            Theme.TEXT,
                            dialog.title()));
            ImGui.setCursorPosX(right);
            boolean closed = ImGui.button("Close");
            notices.drawProblemsInDialog();
            dialog.draw();
            if (closed) {
                close();
            }
        }
        ImGui.endPopup();
    }
}
