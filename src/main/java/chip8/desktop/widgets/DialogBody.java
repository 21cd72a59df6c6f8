package chip8.desktop.widgets;

import imgui.ImGui;
import imgui.flag.ImGuiKey;
import imgui.flag.ImGuiWindowFlags;

/** The part of a dialog that scrolls. It is as tall as its content, until the dialog is as tall as it may be. */
public final class DialogBody {
    // In heights of the text.
    public static final double MARGIN = 0.5;
    public static final double PADDING = 1;
    private static final double TALLEST = 38;

    /** Of the visible height, so that a few lines stay in view. */
    private static final float PAGE = 0.8f;

    private DialogBody() {}

    public static float tallestDialog() {
        return Math.min(Widgets.em(TALLEST), Widgets.height() - 2 * Widgets.em(MARGIN));
    }

    /** For a dialog that hangs from where the tallest one would begin. */
    public static void draw(String id, Runnable content) {
        float bottom = (Widgets.height() + tallestDialog()) / 2 - Widgets.em(PADDING);
        draw(id, bottom - ImGui.getCursorScreenPosY(), ImGuiWindowFlags.NavFlattened, content);
    }

    /** Within content that is only text, lets two keys scroll, as well as Page Up and Page Down. A gamepad arrives as these keys. */
    public static void turnPages(int backKey, int onKey) {
        boolean on = ImGui.isKeyPressed(onKey) || ImGui.isKeyPressed(ImGuiKey.PageDown);
        boolean back = ImGui.isKeyPressed(backKey) || ImGui.isKeyPressed(ImGuiKey.PageUp);
        if (on != back) {
            ImGui.setScrollY(Math.max(0, ImGui.getScrollY() + (on ? PAGE : -PAGE) * ImGui.getWindowHeight()));
        }
    }

    /** Says whether the content is taller than the room. */
    public static boolean draw(String id, float room, int flags, Runnable content) {
        // ImGui cannot fit a child to its content, so the last frame's height is used.
        int key = ImGui.getID(id);
        float needed = ImGui.getStateStorage().getFloat(key, room);
        float height = Math.max(Widgets.em(1), (int) Math.min(needed, room));
        boolean overflows = needed > room;
        boolean visible =
                ImGui.beginChild(id, 0, height, false, flags | (overflows ? 0 : ImGuiWindowFlags.NoScrollbar));
        content.run();
        float used = (float) Math.ceil(ImGui.getCursorPosY() - ImGui.getStyle().getItemSpacingY());
        ImGui.endChild();
        if (visible) {
            ImGui.getStateStorage().setFloat(key, used);
        }
        return overflows;
    }
}
