package chip8.desktop;

import chip8.core.Platform;
import chip8.media.CssColors;
import chip8.media.Palette;
import chip8.session.Colors;
import chip8.store.Setting;
import imgui.ImGui;
import imgui.flag.ImGuiColorEditFlags;
import imgui.flag.ImGuiSelectableFlags;
import imgui.flag.ImGuiSliderFlags;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The settings that hold for all games. */
final class PreferencesDialog implements Dialog {
    private static final List<String> COLOR_NAMES = List.of("Background", "Plane 1", "Plane 2", "Both planes");

    private final App app;
    private final KeyEditor keys;

    PreferencesDialog(App app) {
        this.app = app;
        keys = new KeyEditor(app);
    }

    @Override
    public String title() {
        return "Preferences";
    }

    @Override
    public void draw() {
        if (ImGui.beginTabBar("preferences")) {
            Widgets.tab("Picture and sound", false, this::pictureAndSound);
            Widgets.tab("Keys", false, this::keys);
            Widgets.tab("Library", false, this::library);
            Widgets.tab("Firmware", false, this::firmware);
            ImGui.endTabBar();
        }
    }

    private void checkbox(String label, Setting<Boolean> setting) {
        if (ImGui.checkbox(label, app.settings.get(setting))) {
            app.toggle(setting);
        }
    }

    private void pictureAndSound() {
        Widgets.text(Theme.MUTED, "Palette");
        for (Palette palette : app.colors.palettes()) {
            if (!palette.equals(Palette.DEFAULT)) {
                Widgets.flow(Widgets.em(4.8));
            }
            swatch(palette);
        }
        if (app.colors.chosen().name().equals(Colors.CUSTOM)) {
            customColors();
        }
        checkbox("Use a game's own colours where it has them", Setting.GAME_COLORS);
        checkbox("Phosphor: hide the flicker of moving sprites", Setting.PHOSPHOR);
        checkbox("Scanlines", Setting.SCANLINES);
        checkbox("Scale by whole numbers only", Setting.INTEGER_SCALING);
        Widgets.text(Theme.MUTED, "Volume");
        int[] volume = {app.settings.get(Setting.VOLUME)};
        ImGui.setNextItemWidth(Widgets.em(16));
        if (ImGui.sliderInt("##volume", volume, 0, 100, "%d%%", ImGuiSliderFlags.AlwaysClamp)) {
            app.settings.preview(Setting.VOLUME, volume[0]);
        }
        if (ImGui.isItemDeactivatedAfterEdit()) {
            app.session.storage().set(Setting.VOLUME, volume[0]);
        }
        ImGui.sameLine();
        if (ImGui.checkbox("Mute", app.isMuted())) {
            app.toggleMute();
        }
    }

    private void swatch(Palette palette) {
        float x = ImGui.getCursorScreenPosX();
        float y = ImGui.getCursorScreenPosY();
        float width = Widgets.em(4.8);
        if (ImGui.selectable(
                "##" + palette.name(),
                palette.name().equals(app.colors.chosen().name()),
                ImGuiSelectableFlags.DontClosePopups,
                width,
                Widgets.em(3.4))) {
            app.colors.dropFlag();
            app.session.storage().set(Setting.PALETTE, palette.name());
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
        List<Integer> colors = new ArrayList<>(app.colors.custom().colors());
        for (int pixel = 0; pixel < colors.size(); pixel++) {
            int rgb = colors.get(pixel);
            float[] parts = {(rgb >> 16) / 255f, (rgb >> 8 & 0xFF) / 255f, (rgb & 0xFF) / 255f};
            if (pixel > 0) {
                Widgets.flow(Widgets.em(8));
            }
            if (ImGui.colorEdit3(COLOR_NAMES.get(pixel), parts, ImGuiColorEditFlags.NoInputs)) {
                colors.set(
                        pixel,
                        Math.round(parts[0] * 255) << 16
                                | Math.round(parts[1] * 255) << 8
                                | Math.round(parts[2] * 255));
                List<String> texts = colors.stream().map(CssColors::format).toList();
                app.session.storage().set(Setting.CUSTOM_COLORS, texts);
            }
        }
    }

    private void keys() {
        if (ImGui.button("Restore the defaults")) {
            app.session.storage().set(Setting.KEYS, Map.of());
        }
        keys.draw(
                app.generalKeyMap(),
                (control, key) ->
                        app.session.storage().change(Setting.KEYS, bound -> KeyEditor.with(bound, control, key)));
    }

    private void library() {
        checkbox("Resume games where I left off", Setting.RESUME);
        Widgets.heading("ROM folders");
        for (String folder : app.settings.get(Setting.FOLDERS)) {
            ImGui.pushID(folder);
            if (ImGui.button("Remove")) {
                app.session
                        .storage()
                        .change(
                                Setting.FOLDERS,
                                folders -> folders.stream()
                                        .filter(other -> !other.equals(folder))
                                        .toList());
            }
            ImGui.popID();
            ImGui.sameLine();
            Widgets.wrapped(Theme.TEXT, folder);
        }
        if (ImGui.button(Action.ADD_FOLDER.label)) {
            Action.ADD_FOLDER.perform(app);
        }
        ImGui.sameLine();
        if (ImGui.button("Forget recent files")) {
            app.session.storage().set(Setting.RECENT, List.of());
        }
        Widgets.heading("ROM database");
        int known = app.session.storage().database().size();
        Widgets.wrapped(
                Theme.MUTED,
                known == 0 ? "Not installed. " + LibraryView.DATABASE_PITCH : "Installed, with " + known + " ROMs.");
        LibraryView.downloadButton(app);
        ImGui.sameLine();
        if (ImGui.button("Copy from a folder…")) {
            app.notices.attempt(
                    () -> FileDialogs.pickFolder().ifPresent(folder -> app.installDatabase(folder.toString())));
        }
        Widgets.heading("Your data");
        Widgets.wrapped(
                Theme.MUTED,
                app.session.storage().home().folder().toAbsolutePath().toString());
    }

    private void firmware() {
        Widgets.wrapped(
                Theme.MUTED,
                "A few historic programs call into their computer's own software, which chip8 does not include. If you have an image of it, name it here.");
        Map<Platform, String> images =
                new TreeMap<>(Map.of(Platform.VIP, "CHIP-8 interpreter", Platform.DREAM_6800, "CHIPOS"));
        images.forEach((platform, name) -> {
            String file = app.settings.get(Setting.firmware(platform));
            ImGui.pushID(name);
            Widgets.heading(platform.title() + ": " + name);
            if (ImGui.button(file.isEmpty() ? "Choose…" : "Forget")) {
                if (file.isEmpty()) {
                    app.chooseFirmware(platform);
                } else {
                    app.session.storage().set(Setting.firmware(platform), "");
                }
            }
            ImGui.sameLine();
            Widgets.wrapped(Theme.TEXT, file);
            ImGui.popID();
        });
    }
}
