package chip8.desktop.ui;

import chip8.core.Status;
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
import imgui.flag.ImGuiTableFlags;
import imgui.flag.ImGuiWindowFlags;
import java.util.List;
import java.util.stream.Collectors;

/** The keypad beside the game, with the keys of each player. */
public final class KeypadView {
    /** In heights of the text. */
    static final int WIDTH = 16;

    /** Unscaled. */
    public static final int PIXELS_WIDE = WIDTH * Theme.TEXT_SIZE;

    /** Under the places, for a few words. */
    private static final double FOOTER_HEIGHT = 3.5;

    /** A tap on a touchpad may last no time, and a game can take several frames to scan its keys. */
    private static final long SHORTEST_CLICK_NANOS = 120_000_000;

    /** The same roles of the two players. */
    private record RoleRow(String name, List<Role> first, List<Role> second) {}

    private static final List<RoleRow> ROLE_ROWS = List.of(
            new RoleRow(
                    "Move",
                    List.of(Role.LEFT, Role.RIGHT, Role.UP, Role.DOWN),
                    List.of(Role.PLAYER_2_LEFT, Role.PLAYER_2_RIGHT, Role.PLAYER_2_UP, Role.PLAYER_2_DOWN)),
            new RoleRow("Action", List.of(Role.ACTION), List.of(Role.PLAYER_2_ACTION)),
            new RoleRow("Action 2", List.of(Role.SECOND_ACTION), List.of(Role.PLAYER_2_SECOND_ACTION)));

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
        ImGui.beginChild("keys", 0, -ImGui.getFrameHeightWithSpacing());
        if (keypad.places(game) == 0) {
            drawAllKeys(game);
        } else {
            drawPlaces(game);
        }
        ImGui.endChild();
        if (ImGui.button("Change keys…")) {
            showKeySettings.run();
        }
        ImGui.sameLine();
        if (ImGui.button("Hide")) {
            actions.perform(Action.KEYPAD);
        }
        ImGui.end();
    }

    private void drawPlaces(LoadedGame game) {
        float room = ImGui.getContentRegionAvailY() - Widgets.em(FOOTER_HEIGHT);
        grid.drawPlaces(game, keypad.places(game), room, keypad.cursor(game), this::click);
        Widgets.wrapped(Theme.MUTED, "Type or click a key, or choose it with the arrows and Space.");
    }

    private void drawAllKeys(LoadedGame game) {
        grid.draw(game, Widgets.em(game.setup().platform().hasSecondKeypad() ? 3 : 3.2), this::click);
        KeyMap keyMap = controls.keyMap(game);
        drawRoles(keyMap);
        Widgets.wrapped(
                Theme.MUTED,
                game.now().status() instanceof Status.Waiting
                        ? "The game is waiting for a key."
                        : ScreenKeypad.lit(game, keyMap) == 0
                                ? "The game has not read a key yet."
                                : "The game reads the keys that are lit.");
        Widgets.wrapped(Theme.MUTED, "Press the large letter. The small one is the game's name for that key.");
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

    /** The players stand side by side, so that two take no more room than one. */
    private static void drawRoles(KeyMap keyMap) {
        boolean two = keyMap.roles().stream().anyMatch(Role::isSecondPlayers);
        if (keyMap.roles().isEmpty() || !ImGui.beginTable("roles", 3, ImGuiTableFlags.SizingStretchProp)) {
            return;
        }
        if (two) {
            row(Theme.MUTED, "", "Player 1", "Player 2");
        }
        for (RoleRow roles : ROLE_ROWS) {
            String first = keysOf(keyMap, roles.first());
            String second = keysOf(keyMap, roles.second());
            if (!first.isEmpty() || !second.isEmpty()) {
                row(Theme.TEXT, roles.name(), first, second);
            }
        }
        ImGui.endTable();
    }

    private static String keysOf(KeyMap keyMap, List<Role> roles) {
        return roles.stream()
                .flatMap(role -> keyMap.keyboardKeyOf(role).stream())
                .map(ControlNames::label)
                .collect(Collectors.joining(" "));
    }

    private static void row(int color, String name, String first, String second) {
        ImGui.tableNextColumn();
        Widgets.text(Theme.ACCENT, name);
        ImGui.tableNextColumn();
        Widgets.text(color, first);
        ImGui.tableNextColumn();
        Widgets.text(color, second);
    }
}
