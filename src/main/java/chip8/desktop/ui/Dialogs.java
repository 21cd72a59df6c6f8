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
    private static final float DIMMING = 0.45f;

    // In heights of the text.
    private static final int WIDTH = 46;
    private static final int ASIDE_WIDTH = 27;
    private static final int HEIGHT = 32;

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

    /** The pixels that it takes from the game's width, at a monitor's scale. */
    public int widthBesideGame(float scale) {
        return current != null && current.leavesGameVisible()
                ? Math.round((ASIDE_WIDTH + 1) * Theme.TEXT_SIZE * scale)
                : 0;
    }

    private static void place(Dialog dialog) {
        boolean aside = dialog.leavesGameVisible();
        float margin = Widgets.em(0.5);
        float width = Math.min(Widgets.em(aside ? ASIDE_WIDTH : WIDTH), Widgets.width() - 2 * margin);
        float left = aside ? Widgets.width() - width - margin : (Widgets.width() - width) / 2;
        ImGui.setNextWindowPos(left, Widgets.height() / 2, ImGuiCond.Always, 0, 0.5f);
        ImGui.setNextWindowSize(width, Math.min(Widgets.em(HEIGHT), Widgets.height() - 2 * margin));
        // ImGui reads this colour when the frame ends, so it cannot be pushed and popped.
        ImGui.getStyle().setColor(ImGuiCol.ModalWindowDimBg, 0f, 0f, 0f, aside ? 0f : DIMMING);
    }

    public void draw(NoticesView notices) {
        Dialog dialog = current;
        if (dialog != null && !ImGui.isPopupOpen(DIALOG)) {
            ImGui.openPopup(DIALOG);
        }
        if (dialog != null) {
            place(dialog);
        }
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
