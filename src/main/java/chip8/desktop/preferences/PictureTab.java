package chip8.desktop.preferences;

import chip8.desktop.widgets.SettingCheckbox;
import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Widgets;
import chip8.media.CssColors;
import chip8.media.Palette;
import chip8.session.app.Colors;
import chip8.session.app.Storage;
import chip8.session.app.Volume;
import chip8.session.game.LoadedGame;
import chip8.store.Setting;
import imgui.ImGui;
import imgui.flag.ImGuiColorEditFlags;
import imgui.flag.ImGuiSelectableFlags;
import imgui.flag.ImGuiSliderFlags;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The preferences for picture and sound. */
public final class PictureTab {
    private static final List<String> COLOR_NAMES = List.of("Background", "Plane 1", "Plane 2", "Both planes");

    private final Storage storage;
    private final Colors colors;
    private final Volume volume;

    public PictureTab(Storage storage, Colors colors, Volume volume) {
        this.storage = storage;
        this.colors = colors;
        this.volume = volume;
    }

    void draw(@Nullable LoadedGame game) {
        // The mark of the chosen swatch reaches above it.
        ImGui.spacing();
        for (Palette palette : colors.palettes()) {
            if (!palette.equals(Palette.DEFAULT)) {
                Widgets.flow(Widgets.em(4.8));
            }
            swatch(palette);
        }
        if (colors.chosen().name().equals(Colors.CUSTOM)) {
            customColors();
        }
        SettingCheckbox.draw(storage, "Use a game's own colours where it has them", Setting.GAME_COLORS);
        if (game != null
                && !colors.of(game.setup()).colors().equals(colors.chosen().colors())) {
            Widgets.wrapped(Theme.WARM, "This game has its own, so the palette does not show.");
        }
        SettingCheckbox.draw(storage, "Phosphor: hide the flicker of moving sprites", Setting.PHOSPHOR);
        SettingCheckbox.draw(storage, "Scanlines", Setting.SCANLINES);
        SettingCheckbox.draw(storage, "Scale by whole numbers only", Setting.INTEGER_SCALING);
        Widgets.label(Theme.TEXT, "Volume");
        ImGui.sameLine();
        int[] percent = {storage.settings().get(Setting.VOLUME)};
        ImGui.setNextItemWidth(Widgets.em(13));
        if (ImGui.sliderInt("##volume", percent, 0, 100, "%d%%", ImGuiSliderFlags.AlwaysClamp)) {
            storage.set(Setting.VOLUME, percent[0]);
        }
        ImGui.sameLine();
        if (ImGui.checkbox("Mute", volume.isMuted())) {
            volume.toggleMute();
        }
    }

    private void swatch(Palette palette) {
        float x = ImGui.getCursorScreenPosX();
        float y = ImGui.getCursorScreenPosY();
        float width = Widgets.em(4.8);
        if (ImGui.selectable(
                "##" + palette.name(),
                palette.name().equals(colors.chosen().name()),
                ImGuiSelectableFlags.DontClosePopups,
                width,
                Widgets.em(3.4))) {
            colors.dropFlag();
            storage.set(Setting.PALETTE, palette.name());
        }
        ImGui.getWindowDrawList()
                .addRectFilled(x, y, x + width, y + Widgets.em(2.1), Widgets.color(palette.rgb(0)), Widgets.em(0.2));
        for (int pixel = 1; pixel < 4; pixel++) {
            float left = x + Widgets.em(1.3 * pixel - 0.7);
            ImGui.getWindowDrawList()
                    .addRectFilled(
                            left,
                            y + Widgets.em(0.55),
                            left + Widgets.em(1),
                            y + Widgets.em(1.55),
                            Widgets.color(palette.rgb(pixel)));
        }
        Widgets.paint(
                x + (width - ImGui.calcTextSizeX(palette.name())) / 2,
                y + Widgets.em(2.3),
                width,
                Theme.TEXT,
                palette.name());
    }

    private void customColors() {
        List<Integer> custom = new ArrayList<>(colors.custom().colors());
        for (int pixel = 0; pixel < custom.size(); pixel++) {
            int rgb = custom.get(pixel);
            float[] parts = {(rgb >> 16) / 255f, (rgb >> 8 & 0xFF) / 255f, (rgb & 0xFF) / 255f};
            if (pixel > 0) {
                Widgets.flow(Widgets.em(8));
            }
            if (ImGui.colorEdit3(COLOR_NAMES.get(pixel), parts, ImGuiColorEditFlags.NoInputs)) {
                custom.set(
                        pixel,
                        Math.round(parts[0] * 255) << 16
                                | Math.round(parts[1] * 255) << 8
                                | Math.round(parts[2] * 255));
                List<String> texts = custom.stream().map(CssColors::format).toList();
                storage.set(Setting.CUSTOM_COLORS, texts);
            }
        }
    }
}
