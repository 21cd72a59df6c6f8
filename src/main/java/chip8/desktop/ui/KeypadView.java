package chip8.desktop.ui;

import chip8.core.Status;
import chip8.core.text.Hex;
import chip8.desktop.input.Action;
import chip8.desktop.input.Actions;
import chip8.desktop.input.ControlNames;
import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Widgets;
import chip8.rom.Role;
import chip8.session.Player;
import chip8.session.game.LoadedGame;
import chip8.session.input.Controls;
import chip8.session.input.KeyMap;
import chip8.session.input.ScreenKeypad;
import imgui.ImGui;
import imgui.flag.ImGuiMouseButton;
import imgui.flag.ImGuiWindowFlags;
import java.util.List;

/** The keypad beside the game, with the game's description. */
public final class KeypadView {
    /** In heights of the text. */
    static final int WIDTH = 16;

    /** Unscaled. */
    public static final int PIXELS_WIDE = WIDTH * Theme.TEXT_SIZE;

    /** Under the places, for a few words and the buttons. */
    private static final double FOOTER_HEIGHT = 5.5;

    /** A tap on a touchpad may last no time, and a game can take several frames to scan its keys. */
    private static final long SHORTEST_CLICK_NANOS = 120_000_000;

    private final KeypadGrid grid;
    private final Controls controls;
    private final ScreenKeypad keypad;
    private final Player player;
    private final Actions actions;
    private final Runnable showKeySettings;
    private long clickedAt = System.nanoTime();

    public KeypadView(
            KeypadGrid grid,
            Controls controls,
            ScreenKeypad keypad,
            Player player,
            Actions actions,
            Runnable showKeySettings) {
        this.grid = grid;
        this.controls = controls;
        this.keypad = keypad;
        this.player = player;
        this.actions = actions;
        this.showKeySettings = showKeySettings;
    }

    boolean isShown(LoadedGame game) {
        return keypad.isShown(game);
    }

    /** All that the keypad shows of the game. */
    List<Object> lights(LoadedGame game) {
        return List.of(
                ScreenKeypad.lit(game, controls.keyMap(game)),
                game.now().keys(),
                game.now().status(),
                isClickFresh());
    }

    void draw(LoadedGame game) {
        float top = ImGui.getFrameHeight();
        ImGui.setNextWindowPos(Widgets.width() - Widgets.em(WIDTH), top);
        ImGui.setNextWindowSize(Widgets.em(WIDTH), StatusStrip.top() - top);
        ImGui.begin("keypad", Widgets.FIXED | ImGuiWindowFlags.NoBringToFrontOnFocus);
        if (!ImGui.isMouseDown(ImGuiMouseButton.Left) && !isClickFresh()) {
            player.keypad().release("Mouse");
        }
        if (keypad.places(game) == 0) {
            drawAllKeys(game);
        } else {
            drawPlaces(game);
        }
        if (ImGui.button("Change keys…")) {
            showKeySettings.run();
        }
        ImGui.sameLine();
        if (ImGui.button("Hide")) {
            actions.perform(Action.KEYPAD);
        }
        String description = game.about().description();
        if (!description.isEmpty()) {
            // Descriptions are broken into lines for a wider page than this.
            Widgets.wrapped(Theme.TEXT, description.replaceAll("(?<=[^.\\n])\\n(?=\\p{Ll})", " "));
        }
        ImGui.end();
    }

    private void drawPlaces(LoadedGame game) {
        float room = ImGui.getContentRegionAvailY() - Widgets.em(FOOTER_HEIGHT);
        if (!game.about().description().isEmpty()) {
            room = Math.min(room, Widgets.em(WIDTH - 1));
        }
        grid.drawPlaces(game, keypad.places(game), room, keypad.cursor(game), this::click);
        Widgets.wrapped(Theme.MUTED, "Type or click a key, or choose it with the arrows and Space.");
    }

    private void drawAllKeys(LoadedGame game) {
        grid.draw(game, Widgets.em(game.setup().platform().hasSecondKeypad() ? 2.5 : 3.2), this::click);
        KeyMap keyMap = controls.keyMap(game);
        drawRoles(keyMap);
        Widgets.wrapped(
                Theme.MUTED,
                game.now().status() instanceof Status.Waiting
                        ? "The game is waiting for a key."
                        : ScreenKeypad.lit(game, keyMap) == 0
                                ? "The game has not read a key yet."
                                : "The game reads the keys that are lit.");
    }

    /** A click is aimed, so it also counts in a resumed game that was waiting. */
    private void click(int key) {
        player.goOn();
        player.keypad().press("Mouse", key);
        clickedAt = System.nanoTime();
    }

    private boolean isClickFresh() {
        return System.nanoTime() - clickedAt < SHORTEST_CLICK_NANOS;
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
