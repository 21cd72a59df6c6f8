package chip8.desktop.widgets;

import static java.util.Objects.requireNonNull;

import chip8.io.SafeFiles;
import imgui.ImFont;
import imgui.ImFontAtlas;
import imgui.ImFontConfig;
import imgui.ImGui;
import imgui.ImGuiStyle;
import imgui.flag.ImGuiCol;
import imgui.flag.ImGuiDir;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The colours, the spacing and the fonts. */
public final class Theme {
    public static final int BACKGROUND = 0x0E131B;
    public static final int PANEL = 0x161D28;
    public static final int RAISED = 0x243044;
    public static final int HOVER = 0x33445E;
    public static final int TEXT = 0xE4EEF5;
    public static final int MUTED = 0x8C9BAD;
    public static final int FAINT = 0x52627A;
    public static final int ACCENT = 0x35B6C9;
    public static final int SELECTED = 0x1B5965;
    public static final int WARM = 0xF5A742;
    public static final int DANGER = 0xF0616D;
    public static final int TEXT_SIZE = 16;

    /** The typefaces. */
    public enum Face {
        REGULAR,
        HEADING,
        MONO
    }

    /** Latin, Greek, Cyrillic, punctuation and arrows. */
    private static final short[] TEXT_GLYPHS = {
        0x20, 0x17F, 0x384, 0x3CE, 0x400, 0x45F, 0x2010, 0x2026, 0x2190, 0x2193, 0
    };

    private static final short[] CODE_GLYPHS = {0x20, 0xFF, 0x2190, 0x2193, 0};
    private static final Map<Face, ImFont> FONTS = new ConcurrentHashMap<>();

    private Theme() {}

    static ImFont font(Face face) {
        return requireNonNull(FONTS.get(face));
    }

    /** Sets a new context up for a monitor's scale, of which the window system already supplies the density. */
    public static void apply(float scale, float density) {
        ImGui.getIO().setIniFilename(null);
        ImGui.getIO().setFontGlobalScale(1 / density);
        ImGuiStyle style = ImGui.getStyle();
        paint(style, TEXT, ImGuiCol.Text);
        paint(style, MUTED, ImGuiCol.TextDisabled, ImGuiCol.ScrollbarGrabActive);
        paint(
                style,
                PANEL,
                ImGuiCol.WindowBg,
                ImGuiCol.PopupBg,
                ImGuiCol.MenuBarBg,
                ImGuiCol.ScrollbarBg,
                ImGuiCol.TableHeaderBg);
        paint(
                style,
                BACKGROUND,
                ImGuiCol.TitleBg,
                ImGuiCol.TitleBgActive,
                ImGuiCol.Tab,
                ImGuiCol.TabUnfocused,
                ImGuiCol.DockingEmptyBg);
        paint(
                style,
                RAISED,
                ImGuiCol.FrameBg,
                ImGuiCol.Button,
                ImGuiCol.Border,
                ImGuiCol.Separator,
                ImGuiCol.TabUnfocusedActive,
                ImGuiCol.TableBorderLight);
        paint(
                style,
                HOVER,
                ImGuiCol.FrameBgHovered,
                ImGuiCol.FrameBgActive,
                ImGuiCol.ButtonHovered,
                ImGuiCol.HeaderHovered,
                ImGuiCol.TabHovered,
                ImGuiCol.ScrollbarGrab,
                ImGuiCol.ScrollbarGrabHovered);
        paint(
                style,
                SELECTED,
                ImGuiCol.ButtonActive,
                ImGuiCol.Header,
                ImGuiCol.HeaderActive,
                ImGuiCol.TabActive,
                ImGuiCol.TextSelectedBg,
                ImGuiCol.DockingPreview);
        paint(
                style,
                ACCENT,
                ImGuiCol.CheckMark,
                ImGuiCol.SliderGrab,
                ImGuiCol.SliderGrabActive,
                ImGuiCol.NavHighlight,
                ImGuiCol.PlotHistogram,
                ImGuiCol.SeparatorHovered,
                ImGuiCol.SeparatorActive);
        style.setColor(ImGuiCol.ModalWindowDimBg, 0f, 0f, 0f, 0.45f);
        style.setWindowPadding(12, 10);
        style.setFramePadding(9, 5);
        style.setItemSpacing(8, 7);
        style.setFrameRounding(5);
        style.setGrabRounding(4);
        style.setPopupRounding(6);
        style.setScrollbarSize(12);
        style.setWindowBorderSize(0);
        style.setWindowMenuButtonPosition(ImGuiDir.None);
        style.scaleAllSizes(scale / density);
        loadFonts(scale);
    }

    private static void paint(ImGuiStyle style, int rgb, int... parts) {
        for (int part : parts) {
            style.setColor(part, Widgets.color(rgb));
        }
    }

    private static void loadFonts(float scale) {
        byte[] regular = SafeFiles.resource("/com/formdev/flatlaf/fonts/inter/Inter-Regular.otf");
        byte[] heading = SafeFiles.resource("/com/formdev/flatlaf/fonts/inter/Inter-SemiBold.otf");
        byte[] mono = SafeFiles.resource("/com/formdev/flatlaf/fonts/jetbrains_mono/JetBrainsMono-Regular.ttf");
        // ImGui points into the glyph ranges until the atlas is built. A full collection parks them where they will not
        // move, and hands back the heap that starting took.
        System.gc();
        ImFontAtlas atlas = ImGui.getIO().getFonts();
        ImFontConfig copied = new ImFontConfig();
        copied.setFontDataOwnedByAtlas(false);
        copied.setOversampleH(scale > 1.5 ? 1 : 2);
        FONTS.put(
                Face.REGULAR, atlas.addFontFromMemoryTTF(regular, Math.round(TEXT_SIZE * scale), copied, TEXT_GLYPHS));
        FONTS.put(Face.HEADING, atlas.addFontFromMemoryTTF(heading, Math.round(20 * scale), copied, TEXT_GLYPHS));
        FONTS.put(Face.MONO, atlas.addFontFromMemoryTTF(mono, Math.round(TEXT_SIZE * scale), copied, CODE_GLYPHS));
        atlas.build();
        copied.destroy();
    }
}
