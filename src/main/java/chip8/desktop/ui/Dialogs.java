package chip8.desktop.ui;

import chip8.desktop.input.InputFocus;
import chip8.desktop.widgets.Dialog;
import chip8.desktop.widgets.DialogBody;
import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Widgets;
import chip8.play.KeyLatch;
import imgui.ImGui;
import imgui.flag.ImGuiCol;
import imgui.flag.ImGuiCond;
import imgui.flag.ImGuiPopupFlags;
import imgui.flag.ImGuiStyleVar;
import imgui.flag.ImGuiWindowFlags;
import org.jspecify.annotations.Nullable;

/** The one dialog that may be open, and its frame. The game stands still meanwhile. */
public final class Dialogs {
    private static final float DIMMING = 0.45f;

    // In heights of the text.
    private static final int WIDTH = 46;
    private static final int ASIDE_WIDTH = 27;
    private static final int NOTE_WIDTH = 28;
    private static final int MENU_WIDTH = 38;
    private static final int WIDE_MENU_WIDTH = 55;

    private final InputFocus focus;
    private final KeyLatch keypad;
    private @Nullable Dialog current;
    private @Nullable Dialog menu;

    /** Each kind of dialog has a window of its own, so that none inherits the size or the focus of the last. */
    private String windowName = "dialog";

    public Dialogs(InputFocus focus, KeyLatch keypad) {
        this.focus = focus;
        this.keypad = keypad;
    }

    public boolean isOpen() {
        return current != null;
    }

    void show(Dialog next) {
        if (next.shape().isMenu()) {
            menu = next;
        }
        replace(next);
    }

    /** Goes back to the menu that led to the dialog, or else closes it. */
    public void back() {
        if (menu == null || menu.equals(current)) {
            close();
        } else {
            replace(menu);
        }
    }

    public void close() {
        menu = null;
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
        float margin = Widgets.em(DialogBody.MARGIN);
        float width = Math.min(Widgets.em(aside ? ASIDE_WIDTH : width(dialog.shape())), Widgets.width() - 2 * margin);
        float left = aside ? Widgets.width() - width - margin : (Widgets.width() - width) / 2;
        float tallest = DialogBody.tallestDialog();
        boolean hangs = dialog.shape() == Dialog.Shape.PAGE;
        ImGui.setNextWindowPos(
                left, (Widgets.height() - (hangs ? tallest : 0)) / 2, ImGuiCond.Always, 0, hangs ? 0 : 0.5f);
        ImGui.setNextWindowSizeConstraints(0, 0, width, tallest);
        ImGui.setNextWindowSize(width, 0);
        // ImGui reads this colour when the frame ends, so it cannot be pushed and popped.
        ImGui.getStyle().setColor(ImGuiCol.ModalWindowDimBg, 0f, 0f, 0f, aside ? 0f : DIMMING);
    }

    private static int width(Dialog.Shape shape) {
        return switch (shape) {
            case PAGE, SHEET -> WIDTH;
            case NOTE -> NOTE_WIDTH;
            case MENU -> MENU_WIDTH;
            case WIDE_MENU -> WIDE_MENU_WIDTH;
        };
    }

    public void draw(NoticesView notices) {
        focus.menuKeys().send();
        Dialog dialog = current;
        int flags = Widgets.FIXED & ~ImGuiWindowFlags.NoFocusOnAppearing;
        if (dialog != null) {
            windowName = dialog.getClass().getName();
            if (!ImGui.isPopupOpen(windowName)) {
                ImGui.openPopup(windowName);
            }
            place(dialog);
            flags |= dialog.shape().isMenu() ? ImGuiWindowFlags.NoNavInputs : 0;
        }
        ImGui.pushStyleColor(ImGuiCol.Border, Widgets.color(Theme.HOVER));
        ImGui.pushStyleVar(ImGuiStyleVar.WindowRounding, Widgets.em(0.5));
        ImGui.pushStyleVar(ImGuiStyleVar.WindowBorderSize, 1);
        ImGui.pushStyleVar(ImGuiStyleVar.WindowPadding, Widgets.em(DialogBody.PADDING), Widgets.em(DialogBody.PADDING));
        boolean open = ImGui.beginPopupModal(windowName, flags);
        ImGui.popStyleVar(3);
        ImGui.popStyleColor();
        if (!open) {
            focus.setInList(ImGui.isPopupOpen("", ImGuiPopupFlags.AnyPopupId));
            return;
        }
        if (dialog == null) {
            ImGui.closeCurrentPopup();
        } else {
            boolean closed = titleRow(dialog);
            notices.drawProblemsInDialog();
            ImGui.pushStyleVar(ImGuiStyleVar.CellPadding, Widgets.em(0.375), Widgets.em(0.25));
            dialog.draw();
            ImGui.popStyleVar();
            focus.setInList(isOpen() && ImGui.isPopupOpen("", ImGuiPopupFlags.AnyPopupId));
            if (closed) {
                back();
            }
        }
        ImGui.endPopup();
    }

    /** Says whether Close was pressed. */
    private static boolean titleRow(Dialog dialog) {
        if (dialog.shape().isMenu()) {
            Widgets.heading(dialog.title());
            return false;
        }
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
        return ImGui.button("Close");
    }
}
