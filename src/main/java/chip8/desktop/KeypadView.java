package chip8.desktop;

import chip8.core.Status;
import chip8.core.text.Hex;
import chip8.session.LoadedGame;
import imgui.ImGui;
import imgui.flag.ImGuiMouseButton;
import imgui.flag.ImGuiStyleVar;
import imgui.flag.ImGuiWindowFlags;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;

/** The keypad on the screen: it can be clicked, it shows the user's own keys, and it lights those that the game reads. */
final class KeypadView {
    /** In heights of the text. */
    static final int WIDTH = 17;

    private KeypadView() {}

    /** All that the keypad shows of the game. */
    static List<Object> lights(LoadedGame game) {
        return List.of(
                game.timeline().keysPolled(), game.now().keys(), game.now().status());
    }

    static void drawBeside(App app, LoadedGame game) {
        ImGui.setNextWindowPos(Widgets.width() - Widgets.em(WIDTH), 0);
        ImGui.setNextWindowSize(Widgets.em(WIDTH), Widgets.height());
        ImGui.begin("keypad", Widgets.FIXED | ImGuiWindowFlags.NoBringToFrontOnFocus);
        ImGui.dummy(0, Widgets.em(1));
        if (!ImGui.isMouseDown(ImGuiMouseButton.Left)) {
            app.player.keypad().release("Mouse");
        }
        draw(app, game, Widgets.em(3.2), key -> app.player.keypad().press("Mouse", key));
        int read = game.timeline().keysPolled();
        Widgets.wrapped(
                Theme.MUTED,
                game.now().status() instanceof Status.Waiting
                        ? "The game is waiting for a key."
                        : read == 0 ? "The game has not read a key yet." : "The game reads the keys that are lit.");
        if (ImGui.button("Change keys…")) {
            app.show(new GameDialog(app, true));
        }
        ImGui.sameLine();
        if (ImGui.button("Hide")) {
            Action.KEYPAD.perform(app);
        }
        // Descriptions are broken into lines for a wider page than this.
        Widgets.wrapped(Theme.TEXT, game.about().description().replaceAll("(?<=[^.\\n])\\n(?=\\p{Ll})", " "));
        ImGui.end();
    }

    static void draw(App app, LoadedGame game, float height, IntConsumer onPress) {
        Map<String, Integer> keyMap = app.keyMap();
        float gap = Widgets.em(0.3);
        float width = Math.max(1, (ImGui.getContentRegionAvailX() - 3 * gap) / 4);
        ImGui.pushStyleVar(ImGuiStyleVar.ItemSpacing, gap, gap);
        for (int place = 0; place < Controls.KEYPAD.size(); place++) {
            int key = Controls.KEYPAD.get(place);
            if (place % 4 != 0) {
                ImGui.sameLine();
            }
            float x = ImGui.getCursorScreenPosX();
            float y = ImGui.getCursorScreenPosY();
            ImGui.invisibleButton("key" + key, width, height);
            if (ImGui.isItemActivated()) {
                onPress.accept(key);
            }
            boolean down = ((game.now().keys() | app.player.keypad().held()) >> key & 1) != 0;
            boolean read = (game.timeline().keysPolled() >> key & 1) != 0;
            ImGui.getWindowDrawList()
                    .addRectFilled(
                            x,
                            y,
                            x + width,
                            y + height,
                            Widgets.color(
                                    down
                                            ? Theme.WARM
                                            : read
                                                    ? Theme.SELECTED
                                                    : ImGui.isItemHovered() ? Theme.HOVER : Theme.RAISED),
                            Widgets.em(0.3));
            String digit = Hex.digits(key, 1);
            List<String> labels = Controls.of(key, keyMap).stream()
                    .filter(control -> !control.startsWith("Pad "))
                    .map(Controls::label)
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
                    + Controls.of(key, keyMap).stream().map(Controls::label).collect(Collectors.joining(", ")));
        }
        ImGui.popStyleVar();
    }
}
