package chip8.desktop.ui;

import chip8.core.spec.Keypads;
import chip8.core.text.Hex;
import chip8.desktop.input.ControlNames;
import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Widgets;
import chip8.play.KeyLatch;
import chip8.session.game.LoadedGame;
import chip8.session.input.Controls;
import chip8.session.input.KeyMap;
import imgui.ImGui;
import imgui.flag.ImGuiStyleVar;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The sixteen keys of each keypad: they can be clicked, they show the user's own controls, and those that the game reads are lit. */
public final class KeypadGrid {

    private final Controls controls;
    private final KeyLatch keypad;

    public KeypadGrid(Controls controls, KeyLatch keypad) {
        this.controls = controls;
        this.keypad = keypad;
    }

    public void draw(LoadedGame game, float height, IntConsumer onPress) {
        drawKeypad(game, 0, height, onPress);
        if (game.setup().platform().hasSecondKeypad()) {
            Widgets.text(Theme.MUTED, "Second keypad");
            drawKeypad(game, Keypads.KEYS, height, onPress);
        }
    }

    private void drawKeypad(LoadedGame game, int firstKey, float height, IntConsumer onPress) {
        KeyMap keyMap = controls.keyMap(game);
        float gap = Widgets.em(0.3);
        float width = Math.max(1, (ImGui.getContentRegionAvailX() - 3 * gap) / 4);
        ImGui.pushStyleVar(ImGuiStyleVar.ItemSpacing, gap, gap);
        for (int place = 0; place < Keypads.LAYOUT.size(); place++) {
            int key = firstKey + Keypads.LAYOUT.get(place);
            if (place % 4 != 0) {
                ImGui.sameLine();
            }
            float x = ImGui.getCursorScreenPosX();
            float y = ImGui.getCursorScreenPosY();
            ImGui.invisibleButton("key" + key, width, height);
            if (ImGui.isItemActivated()) {
                onPress.accept(key);
            }
            boolean down = ((game.now().keys() | keypad.held()) >> key & 1) != 0;
            boolean read = ((game.timeline().keysPolled() | keyMap.game().keysRead()) >> key & 1) != 0;
            ImGui.getWindowDrawList()
                    .addRectFilled(x, y, x + width, y + height, Widgets.color(fill(down, read)), Widgets.em(0.3));
            String digit = Hex.digits(key, 1);
            Widgets.paint(
                    x + gap, y + gap / 2, width, down ? Theme.BACKGROUND : read ? Theme.ACCENT : Theme.MUTED, digit);
            String label = label(keyMap, key, width - gap);
            Widgets.paint(
                    x + Math.max(gap / 2, width - gap - ImGui.calcTextSizeX(label)),
                    y + height - Widgets.em(1) - gap,
                    width,
                    down ? Theme.BACKGROUND : Theme.TEXT,
                    label);
            Widgets.tooltip("Key " + digit + ": "
                    + keyMap.controlsOf(key).stream().map(ControlNames::label).collect(Collectors.joining(", ")));
        }
        ImGui.popStyleVar();
    }

    /** As many whole names of the keyboard's keys as fit, beginning with those of the key's roles. */
    private static String label(KeyMap keyMap, int key, float room) {
        Stream<String> ofRoles = keyMap.roles().stream()
                .filter(role -> keyMap.keyOf(role) == key)
                .flatMap(role -> keyMap.keyboardKeyOf(role).stream());
        List<String> names = Stream.concat(ofRoles, keyMap.controlsOf(key).stream())
                .filter(control -> !KeyMap.isOnGamepad(control))
                .distinct()
                .map(ControlNames::label)
                .toList();
        String label = "";
        for (String name : names) {
            String longer = (label + " " + name).strip();
            if (ImGui.calcTextSizeX(longer) <= room) {
                label = longer;
            }
        }
        return label;
    }

    private static int fill(boolean down, boolean read) {
        if (down) {
            return Theme.WARM;
        } else if (read) {
            return Theme.SELECTED;
        }
        return ImGui.isItemHovered() ? Theme.HOVER : Theme.RAISED;
    }
}
