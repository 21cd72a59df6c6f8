package chip8.desktop.widgets;

import static java.util.Objects.requireNonNull;

import chip8.desktop.fonts.FontAtlas;
import imgui.ImFont;
import imgui.ImGui;
import imgui.ImGuiStyle;
import imgui.flag.ImGuiCol;
import imgui.flag.ImGuiDir;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntUnaryOperator;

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

    private static final String FONT_FOLDER = "/com/formdev/flatlaf/fonts/";
    private static final Map<Face, ImFont> FONTS = new ConcurrentHashMap<>();

    private Theme() {}

    static ImFont font(Face face) {
        return requireNonNull(FONTS.get(face));
    }

    /** Sets ImGui up, between frames, for a monitor's scale, of which the window system already supplies the density. */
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
        style.setWindowBorderSize(0);
        style.setWindowMenuButtonPosition(ImGuiDir.None);
        setSizes(style, scale / density);
        loadFonts(scale);
    }

    /** Each is set outright, because ImGui's own scaling adds up from one monitor to the next. */
    private static void setSizes(ImGuiStyle style, float scale) {
        IntUnaryOperator scaled = size -> (int) (size * scale);
        style.setWindowPadding(scaled.applyAsInt(12), scaled.applyAsInt(10));
        style.setWindowMinSize(scaled.applyAsInt(32), scaled.applyAsInt(32));
        style.setFramePadding(scaled.applyAsInt(9), scaled.applyAsInt(5));
        style.setItemSpacing(scaled.applyAsInt(8), scaled.applyAsInt(7));
        style.setItemInnerSpacing(scaled.applyAsInt(7), scaled.applyAsInt(4));
        style.setCellPadding(scaled.applyAsInt(4), scaled.applyAsInt(2));
        style.setIndentSpacing(scaled.applyAsInt(21));
        style.setFrameRounding(scaled.applyAsInt(5));
        style.setGrabRounding(scaled.applyAsInt(4));
        style.setGrabMinSize(scaled.applyAsInt(12));
        style.setPopupRounding(scaled.applyAsInt(6));
        style.setTabRounding(scaled.applyAsInt(4));
        style.setScrollbarSize(scaled.applyAsInt(12));
        style.setScrollbarRounding(scaled.applyAsInt(9));
    }

    private static void paint(ImGuiStyle style, int rgb, int... parts) {
        for (int part : parts) {
            style.setColor(part, Widgets.color(rgb));
        }
    }

    private static void loadFonts(float scale) {
        try (FontAtlas atlas = new FontAtlas(scale)) {
            FONTS.put(Face.REGULAR, atlas.add(FONT_FOLDER + "inter/Inter-Regular.otf", TEXT_SIZE));
            FONTS.put(Face.HEADING, atlas.add(FONT_FOLDER + "inter/Inter-SemiBold.otf", 20));
            FONTS.put(Face.MONO, atlas.add(FONT_FOLDER + "jetbrains_mono/JetBrainsMono-Regular.ttf", TEXT_SIZE));
        }
    }
}
