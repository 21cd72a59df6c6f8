package chip8.desktop.preferences;

import chip8.core.Platform;
import chip8.core.Platforms;
import chip8.core.Speed;
import chip8.core.spec.Font;
import chip8.core.spec.Timing;
import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Widgets;
import chip8.rom.GameSetting;
import chip8.rom.Setup;
import chip8.session.app.Colors;
import chip8.session.game.LoadedGame;
import chip8.session.game.SpeedControl;
import imgui.ImGui;
import imgui.flag.ImGuiMouseButton;
import imgui.type.ImInt;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a player may want to change about the open game: its speed, its machine, its font, its colours and which way up it is. */
final class GameTab {
    private static final List<Integer> ROTATIONS = List.of(0, 90, 180, 270);

    private final GameForm form;

    private final Colors colors;

    /** A new choice makes the game anew, so a colour counts only once the pointer has let go of it. */
    private @Nullable List<Integer> dragged;

    GameTab(GameForm form, Colors colors) {
        this.form = form;
        this.colors = colors;
    }

    void draw(LoadedGame game) {
        Setup setup = game.setup();
        GameForm.table(4.5, 20, () -> {
            GameSetting pace = setup.timing() == Timing.VIP ? GameSetting.TIMING : GameSetting.SPEED;
            GameForm.row(setup, pace, "Speed", "", () -> speed(setup));
            GameForm.row(setup, GameSetting.TIMING, "Timing", "", () -> timing(setup));
            GameForm.row(setup, GameSetting.PLATFORM, "Made for", "", () -> platform(setup));
            GameForm.row(setup, GameSetting.FONT, "Digits", "", () -> font(setup));
            GameForm.row(setup, GameSetting.ROTATION, "Picture", "", () -> rotation(setup));
            GameForm.row(setup, GameSetting.COLORS, "Colours", "", () -> colors(setup));
        });
        form.undoButton(
                game,
                saved -> saved.withSpeed(null)
                        .withPlatform(null)
                        .withFont(null)
                        .withRotation(null)
                        .withColors(List.of()));
        form.offerOptionsFile(game);
    }

    private void speed(Setup setup) {
        ImInt perFrame = new ImInt(SpeedControl.perFrame(setup));
        if (ImGui.inputInt("##speed", perFrame, Math.max(1, perFrame.get() / 10), 100)) {
            Speed speed = Speed.perFrame(Math.max(1, Math.min(Speed.MAX, perFrame.get())));
            form.choose(saved -> saved.withSpeed(speed));
        }
        if (setup.timing() == Timing.VIP) {
            Widgets.wrapped(
                    Theme.MUTED, "About what the original computer managed. Change it to set the speed yourself.");
            return;
        }
        Speed speed = setup.speed();
        long perSecond = (long) speed.instructions()
                * (speed.eachFrame() ? setup.platform().framesPerSecond() : 1);
        Widgets.wrapped(
                Theme.MUTED,
                String.format(
                        Locale.ROOT,
                        "Raise it if the game crawls, and lower it if it races. Now %,d instructions a second.",
                        perSecond));
    }

    private void timing(Setup setup) {
        boolean restarts = !setup.platform().has(Timing.VIP);
        Widgets.combo(
                "timing",
                setup.timing(),
                List.of(Timing.values()),
                timing -> timing == Timing.VIP ? "As on a real COSMAC VIP" : "By the speed above",
                timing -> form.choose(saved -> restarts && timing == Timing.VIP
                        ? saved.withPlatform(Platforms.with(Timing.VIP)).withTiming(timing)
                        : saved.withTiming(timing)));
        if (restarts) {
            Widgets.wrapped(
                    Theme.MUTED,
                    "The COSMAC VIP of 1977 is slow, which suits the oldest games. Choosing it restarts the game.");
        }
    }

    private void font(Setup setup) {
        Widgets.combo(
                "font",
                setup.font(),
                List.of(Font.values()),
                GameTab::title,
                font -> form.choose(saved -> saved.withFont(font)));
    }

    private static String title(Font font) {
        return switch (font) {
            case OCTO -> "Octo";
            case VIP -> "COSMAC VIP";
            case ETI_660 -> "ETI-660";
            case DREAM_6800 -> "DREAM 6800";
        };
    }

    private void platform(Setup setup) {
        Widgets.combo(
                "platform",
                setup.platform(),
                List.of(Platform.values()),
                Platform::title,
                platform -> form.choose(saved -> saved.withPlatform(platform)));
        Widgets.wrapped(Theme.MUTED, "Try another machine if the game looks broken. This restarts the game.");
    }

    private void rotation(Setup setup) {
        Widgets.combo(
                "rotation",
                setup.rotation(),
                ROTATIONS,
                GameTab::describe,
                degrees -> form.choose(saved -> saved.withRotation(degrees)));
    }

    private void colors(Setup setup) {
        List<Integer> shown = dragged != null
                ? dragged
                : colors.chosen().with(setup.choices().colors()).colors();
        for (int pixel = 0; pixel < shown.size(); pixel++) {
            if (pixel % 2 == 1) {
                ImGui.sameLine(Widgets.em(9));
            }
            List<Integer> now = ColorButtons.draw(shown, pixel);
            dragged = now.equals(shown) ? dragged : now;
        }
        List<Integer> picked = dragged;
        if (picked != null && !ImGui.isMouseDown(ImGuiMouseButton.Left)) {
            dragged = null;
            form.choose(saved -> saved.withColors(picked));
        }
        if (!colors.showsGamesOwn()) {
            Widgets.wrapped(
                    Theme.MUTED, "These do not show now: Preferences or --palette gives all games one palette.");
        }
    }

    private static String describe(int degrees) {
        return switch (degrees) {
            case 90 -> "Turned right (90°)";
            case 180 -> "Upside down (180°)";
            case 270 -> "Turned left (270°)";
            default -> "Upright";
        };
    }
}
