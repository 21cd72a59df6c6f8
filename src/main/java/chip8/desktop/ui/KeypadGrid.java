package chip8.desktop.ui;

import chip8.core.text.Hex;
import chip8.desktop.input.ControlNames;
import chip8.play.KeyLatch;
import chip8.session.KeyMap;
import chip8.session.LoadedGame;
import chip8.store.Settings;
import imgui.ImGui;
import imgui.flag.ImGuiStyleVar;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;

/** The sixteen keys: they can be clicked, they show the user's own controls, and those that the game reads are lit. */
public final class KeypadGrid {

    private final Settings settings;
    private final KeyLatch keypad;

    public KeypadGrid(Settings settings, KeyLatch keypad) {
        this.settings = settings;
        this.keypad = keypad;
    }

    public void draw(LoadedGame game, float height, IntConsumer onPress) {
        KeyMap keyMap = KeyMap.forGame(settings, game);
        float gap = Widgets.em(0.3);
        float width = Math.max(1, (ImGui.getContentRegionAvailX() - 3 * gap) / 4);
        ImGui.pushStyleVar(ImGuiStyleVar.ItemSpacing, gap, gap);
        for (int place = 0; place < KeyMap.KEYPAD.size(); place++) {
            int key = KeyMap.KEYPAD.get(place);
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
            boolean read = (game.timeline().keysPolled() >> key & 1) != 0;
            ImGui.getWindowDrawList()
                    .addRectFilled(x, y, x + width, y + height, Widgets.color(fill(down, read)), Widgets.em(0.3));
            String digit = Hex.digits(key, 1);
            List<String> labels = keyMap.controlsOf(key).stream()
                    .filter(control -> !ControlNames.isOnGamepad(control))
                    .map(ControlNames::label)
                    .toList();
            boolean roomy = height > Widgets.em(2.4);
            Widgets.paint(
                    x + gap, y + gap / 2, width, down ? Theme.BACKGROUND : read ? Theme.ACCENT : Theme.MUTED, digit);
            String keys = String.join(" ", labels.subList(0, Math.min(labels.size(), roomy ? 3 : 1)));
            Widgets.paint(
                    x + Math.max(gap / 2, width - gap - ImGui.calcTextSizeX(keys)),
                    y + height - Widgets.em(1) - gap,
                    width - gap / 2,
                    down ? Theme.BACKGROUND : Theme.TEXT,
                    keys);
            Widgets.tooltip("Key " + digit + ": "
                    + keyMap.controlsOf(key).stream().map(ControlNames::label).collect(Collectors.joining(", ")));
        }
        ImGui.popStyleVar();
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
