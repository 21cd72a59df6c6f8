package chip8.desktop.preferences;

import static java.util.Objects.requireNonNull;

import chip8.core.Platform;
import chip8.core.Quirk;
import chip8.core.QuirkValue;
import chip8.core.Speed;
import chip8.core.text.Hex;
import chip8.desktop.widgets.Dialog;
import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Widgets;
import chip8.io.Numbers;
import chip8.rom.Choices;
import chip8.rom.GameSetting;
import chip8.rom.Setup;
import chip8.session.LoadedGame;
import chip8.session.Session;
import chip8.session.SpeedControl;
import imgui.ImGui;
import imgui.flag.ImGuiInputTextFlags;
import imgui.flag.ImGuiTableColumnFlags;
import imgui.type.ImInt;
import imgui.type.ImString;
import java.util.List;
import java.util.function.UnaryOperator;

/** The settings of the open ROM, with the reason for each. */
public final class GameDialog implements Dialog {
    private final Session session;
    private final Runnable close;
    private final GameKeysTab keys;

    private boolean startsOnKeys;

    public GameDialog(Session session, Runnable close, KeyEditor keys, boolean startsOnKeys) {
        this.session = session;
        this.close = close;
        this.keys = new GameKeysTab(session, keys);
        this.startsOnKeys = startsOnKeys;
    }

    @Override
    public String title() {
        LoadedGame game = session.game();
        return game == null ? "" : game.about().title();
    }

    @Override
    public void draw() {
        LoadedGame game = session.game();
        if (game == null) {
            close.run();
        } else if (ImGui.beginTabBar("game")) {
            Widgets.tab("Machine", false, () -> machine(game));
            Widgets.tab("Keys", startsOnKeys, () -> keys.draw(game));
            Widgets.tab("About", false, () -> about(game));
            startsOnKeys = false;
            ImGui.endTabBar();
        }
    }

    private void choose(UnaryOperator<Choices> change) {
        session.notices().attempt(() -> session.reloader().choose(requireNonNull(session.game()), change));
    }

    private void undoButton(boolean needed, UnaryOperator<Choices> change) {
        ImGui.beginDisabled(!needed);
        if (ImGui.button("Undo my changes")) {
            choose(change);
        }
        ImGui.endDisabled();
        ImGui.sameLine();
        Widgets.label(Theme.MUTED, "Changes are remembered for this ROM.");
    }

    private static Choices onlyControls(Choices saved) {
        return Choices.NONE.withKeys(saved.keys()).withRoles(saved.roles());
    }

    private void machine(LoadedGame game) {
        Setup setup = game.setup();
        undoButton(!game.saved().equals(onlyControls(game.saved())), GameDialog::onlyControls);
        if (!ImGui.beginTable("machine", 3)) {
            return;
        }
        ImGui.tableSetupColumn("", ImGuiTableColumnFlags.WidthFixed, Widgets.em(6));
        ImGui.tableSetupColumn("", ImGuiTableColumnFlags.WidthFixed, Widgets.em(12));
        row(
                setup,
                GameSetting.PLATFORM,
                "The machine that the game was written for. Changing it restarts the game.",
                () -> Widgets.combo(
                        "platform",
                        setup.platform(),
                        List.of(Platform.values()),
                        Platform::title,
                        platform -> choose(saved -> saved.withPlatform(platform))));
        row(setup, GameSetting.SPEED, "Instructions in each frame.", () -> {
            ImInt perFrame = new ImInt(SpeedControl.perFrame(setup));
            if (ImGui.inputInt("##speed", perFrame, Math.max(1, perFrame.get() / 10), 100)) {
                choose(saved -> saved.withSpeed(Speed.perFrame(Math.max(1, Math.min(Speed.MAX, perFrame.get())))));
            }
        });
        row(
                setup,
                GameSetting.START,
                "Where the program is loaded. Changing it restarts the game.",
                () -> start(setup));
        for (Quirk quirk : Quirk.values()) {
            row(
                    setup,
                    GameSetting.of(quirk),
                    quirk.meaning(),
                    () -> Widgets.combo(
                            quirk.toString(),
                            setup.quirks().valueOf(quirk),
                            QuirkValue.of(quirk),
                            QuirkValue::toString,
                            value -> choose(saved -> saved.withQuirk(value))));
        }
        row(
                setup,
                GameSetting.ROTATION,
                "Turns the picture clockwise.",
                () -> Widgets.combo(
                        "rotation",
                        setup.rotation(),
                        List.of(0, 90, 180, 270),
                        degrees -> degrees + "°",
                        degrees -> choose(saved -> saved.withRotation(degrees))));
        ImGui.endTable();
    }

    private void start(Setup setup) {
        ImString text = new ImString(Hex.address(setup.start()), 16);
        if (ImGui.inputText(
                "##start", text, ImGuiInputTextFlags.EnterReturnsTrue | ImGuiInputTextFlags.AutoSelectAll)) {
            try {
                int start =
                        Numbers.parseInt(text.get().strip(), 0, setup.platform().memorySize() - 1);
                choose(saved -> saved.withStart(start));
            } catch (IllegalArgumentException mistake) {
                session.notices().tell("Start address: " + mistake.getMessage());
            }
        }
        Widgets.tooltip("Type an address, such as 0x200 or 0x600, and press Enter.");
    }

    private static void row(Setup setup, GameSetting setting, String meaning, Runnable widget) {
        ImGui.tableNextColumn();
        Widgets.label(Theme.TEXT, setting.toString());
        Widgets.tooltip(meaning);
        ImGui.tableNextColumn();
        ImGui.setNextItemWidth(-1);
        widget.run();
        ImGui.tableNextColumn();
        ImGui.alignTextToFramePadding();
        Widgets.wrapped(
                setup.decided().reasons().containsKey(setting) ? Theme.ACCENT : Theme.MUTED, setup.reason(setting));
    }

    private static void about(LoadedGame game) {
        if (!game.about().authors().isEmpty()) {
            Widgets.wrapped(Theme.TEXT, "By " + String.join(", ", game.about().authors()));
        }
        Widgets.wrapped(
                Theme.MUTED,
                game.location().file() == null
                        ? "Comes with chip8"
                        : game.location().address());
        Widgets.wrapped(
                Theme.MUTED,
                game.setup().program().size() + " bytes at "
                        + Hex.address(game.setup().start()) + ", SHA-1 "
                        + game.setup().program().sha1());
        Widgets.wrapped(Theme.TEXT, game.about().description());
    }
}
