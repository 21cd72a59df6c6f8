package chip8.desktop.widgets;

import chip8.desktop.fonts.Letters;
import imgui.ImGui;
import imgui.flag.ImGuiCol;
import imgui.flag.ImGuiComboFlags;
import imgui.flag.ImGuiTabItemFlags;
import imgui.flag.ImGuiWindowFlags;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;

/** Widgets in our style. Text goes through here, because ImGui's own calls read % and ## in it as syntax. */
public final class Widgets {
    public static final int FIXED = ImGuiWindowFlags.NoTitleBar
            | ImGuiWindowFlags.NoResize
            | ImGuiWindowFlags.NoMove
            | ImGuiWindowFlags.NoDocking
            | ImGuiWindowFlags.NoFocusOnAppearing;

    private Widgets() {}

    /** So many times the height of the text. */
    public static float em(double count) {
        return (float) (ImGui.getFontSize() * count);
    }

    public static int color(int rgb) {
        return color(rgb, 1);
    }

    public static int color(int rgb, double opacity) {
        return (int) (255 * opacity) << 24 | Integer.reverseBytes(rgb) >>> 8;
    }

    public static float width() {
        return ImGui.getIO().getDisplaySizeX();
    }

    public static float height() {
        return ImGui.getIO().getDisplaySizeY();
    }

    public static void text(int rgb, String text) {
        ImGui.pushStyleColor(ImGuiCol.Text, color(rgb));
        ImGui.textUnformatted(Letters.need(text));
        ImGui.popStyleColor();
    }

    public static void wrapped(int rgb, String text) {
        ImGui.pushTextWrapPos(0);
        text(rgb, text);
        ImGui.popTextWrapPos();
    }

    /** Text that lines up with the widget beside it. */
    public static void label(int rgb, String text) {
        ImGui.alignTextToFramePadding();
        text(rgb, text);
    }

    public static void in(Theme.Face face, Runnable content) {
        ImGui.pushFont(Theme.font(face));
        content.run();
        ImGui.popFont();
    }

    public static void heading(String text) {
        in(Theme.Face.HEADING, () -> wrapped(Theme.TEXT, text));
    }

    /** Begins a part of a page, with room above it unless it is the first. */
    public static void section(String title) {
        if (ImGui.getCursorPosY() > ImGui.getCursorStartPosY() + ImGui.getScrollY()) {
            ImGui.dummy(0, em(0.25));
        }
        text(Theme.ACCENT, title);
        ImGui.separator();
    }

    /** Draws text at a place, cut short with an ellipsis if it is too wide. */
    public static void paint(float x, float y, float width, int rgb, String text) {
        String shown = Letters.need(text.substring(0, Math.min(text.length(), 200)));
        ImGui.getWindowDrawList()
                .addText(x, y, color(rgb), ImGui.calcTextSizeX(shown) > width ? cut(shown, width) : shown);
    }

    /** By halving, as the library cuts dozens of titles in every frame. */
    private static String cut(String text, float width) {
        int fits = Math.min(1, text.length());
        int tooLong = text.length();
        while (tooLong - fits > 1) {
            int length = (fits + tooLong) / 2;
            if (ImGui.calcTextSizeX(text.substring(0, length) + "…") > width) {
                tooLong = length;
            } else {
                fits = length;
            }
        }
        return fits == text.length() ? text : text.substring(0, fits) + "…";
    }

    public static void tooltip(String text) {
        if (ImGui.isItemHovered() && !text.isEmpty()) {
            ImGui.beginTooltip();
            ImGui.pushTextWrapPos(Math.min(em(28), width() - em(2)));
            text(Theme.TEXT, text);
            ImGui.popTextWrapPos();
            ImGui.endTooltip();
        }
    }

    public static boolean primaryButton(String label) {
        ImGui.pushStyleColor(ImGuiCol.Button, color(Theme.SELECTED));
        boolean clicked = ImGui.button(label);
        ImGui.popStyleColor();
        return clicked;
    }

    public static float buttonWidth(String label) {
        return ImGui.calcTextSizeX(label) + 2 * ImGui.getStyle().getFramePaddingX();
    }

    /** Keeps the next widget on this line if it fits. */
    public static void flow(float nextWidth) {
        ImGui.sameLine();
        if (ImGui.getContentRegionAvailX() < nextWidth) {
            ImGui.newLine();
        }
    }

    public static <T> void combo(
            String id, T current, List<T> options, Function<T, String> names, Consumer<T> chooser) {
        if (ImGui.beginCombo("##" + id, names.apply(current), ImGuiComboFlags.HeightLarge)) {
            for (T option : options) {
                if (ImGui.selectable(names.apply(option), option.equals(current))) {
                    chooser.accept(option);
                }
            }
            ImGui.endCombo();
        }
    }

    /** A tab of a dialog, whose content scrolls by itself. */
    public static void tab(String title, boolean select, Runnable content) {
        if (ImGui.beginTabItem(title, select ? ImGuiTabItemFlags.SetSelected : 0)) {
            ImGui.spacing();
            DialogBody.draw(title, content);
            ImGui.endTabItem();
        }
    }

    /** A row that can be clicked, with a text at each end. */
    public static boolean link(String id, int rgb, String left, String right) {
        float x = ImGui.getCursorScreenPosX();
        float y = ImGui.getCursorScreenPosY();
        float split = ImGui.getContentRegionAvailX() - ImGui.calcTextSizeX(right);
        boolean clicked = ImGui.selectable("##" + id);
        paint(x, y, split - em(0.5), rgb, left);
        paint(x + split, y, Float.MAX_VALUE, Theme.MUTED, right);
        return clicked;
    }

    public static float rowHeight() {
        return Math.round(em(1.15));
    }

    /** Fills a scrolling child with rows, of which only the visible are drawn, and scrolls to one unless that is -1. */
    public static void rows(int count, int reveal, IntConsumer row) {
        float height = rowHeight();
        int first = (int) (ImGui.getScrollY() / height);
        int visible = (int) (ImGui.getWindowHeight() / height);
        if (reveal >= 0 && (reveal <= first || reveal >= first + visible - 1)) {
            ImGui.setScrollY(Math.max(0, reveal - visible / 3) * height);
        }
        for (int index = first; index < Math.min(count, first + visible + 2); index++) {
            ImGui.setCursorPosY(index * height);
            ImGui.pushID(index);
            row.accept(index);
            ImGui.popID();
        }
        ImGui.setCursorPosY(count * height);
        ImGui.dummy(0, 0);
    }

    /** -1, 0 or 1, repeating while a key is held. */
    public static int axis(int back, int forward) {
        return (ImGui.isKeyPressed(forward) ? 1 : 0) - (ImGui.isKeyPressed(back) ? 1 : 0);
    }

    public static boolean pointerMoved() {
        return ImGui.getIO().getMouseDeltaX() != 0 || ImGui.getIO().getMouseDeltaY() != 0;
    }
}
