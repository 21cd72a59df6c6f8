package chip8.desktop.ui;

import chip8.core.Status;
import chip8.core.text.Hex;
import chip8.desktop.input.Action;
import chip8.desktop.input.Actions;
import chip8.desktop.input.ControlNames;
import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Widgets;
import chip8.play.KeyLatch;
import chip8.rom.Role;
import chip8.session.game.LoadedGame;
import chip8.session.input.Controls;
import chip8.session.input.KeyMap;
import imgui.ImGui;
import imgui.flag.ImGuiMouseButton;
import imgui.flag.ImGuiWindowFlags;
import java.util.List;

/** The keypad beside the game, with the game's description. */
public final class KeypadView {
    /** In heights of the text. */
    static final int WIDTH = 17;

    private final KeypadGrid grid;
    private final Controls controls;
    private final KeyLatch keypad;
    private final Actions actions;
    private final Runnable showKeySettings;

    public KeypadView(KeypadGrid grid, Controls controls, KeyLatch keypad, Actions actions, Runnable showKeySettings) {
        this.grid = grid;
        this.controls = controls;
        this.keypad = keypad;
        this.actions = actions;
        this.showKeySettings = showKeySettings;
    }

    /** All that the keypad shows of the game. */
    static List<Object> lights(LoadedGame game) {
        return List.of(
                game.timeline().keysPolled(), game.now().keys(), game.now().status());
    }

    void draw(LoadedGame game) {
        float top = ImGui.getFrameHeight();
        ImGui.setNextWindowPos(Widgets.width() - Widgets.em(WIDTH), top);
        ImGui.setNextWindowSize(Widgets.em(WIDTH), Widgets.height() - top);
        ImGui.begin("keypad", Widgets.FIXED | ImGuiWindowFlags.NoBringToFrontOnFocus);
        if (!ImGui.isMouseDown(ImGuiMouseButton.Left)) {
            keypad.release("Mouse");
        }
        grid.draw(
                game,
                Widgets.em(game.setup().platform().hasSecondKeypad() ? 2.5 : 3.2),
                key -> keypad.press("Mouse", key));
        KeyMap keyMap = controls.keyMap(game);
        drawRoles(keyMap);
        int read = game.timeline().keysPolled() | keyMap.game().keysRead();
        Widgets.wrapped(
                Theme.MUTED,
                game.now().status() instanceof Status.Waiting
                        ? "The game is waiting for a key."
                        : read == 0 ? "The game has not read a key yet." : "The game reads the keys that are lit.");
        if (ImGui.button("Change keys…")) {
            showKeySettings.run();
        }
        ImGui.sameLine();
        if (ImGui.button("Hide")) {
            actions.perform(Action.KEYPAD);
        }
        // Descriptions are broken into lines for a wider page than this.
        Widgets.wrapped(Theme.TEXT, game.about().description().replaceAll("(?<=[^.\\n])\\n(?=\\p{Ll})", " "));
        ImGui.end();
    }

    private static void drawRoles(KeyMap keyMap) {
        for (Role role : keyMap.roles()) {
            Widgets.text(Theme.ACCENT, Hex.digits(keyMap.keyOf(role), 1));
            ImGui.sameLine(Widgets.em(2.2));
            Widgets.text(Theme.TEXT, role.title());
            String label = keyMap.keyboardKeyOf(role).map(ControlNames::label).orElse("");
            Widgets.flow(ImGui.calcTextSizeX(label));
            ImGui.setCursorPosX(ImGui.getCursorPosX() + ImGui.getContentRegionAvailX() - ImGui.calcTextSizeX(label));
            Widgets.text(Theme.TEXT, label);
        }
    }
}
