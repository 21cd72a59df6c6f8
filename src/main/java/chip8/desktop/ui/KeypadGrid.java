package chip8.desktop.ui;

import chip8.core.spec.Keypads;
import chip8.core.text.Hex;
import chip8.desktop.input.ControlNames;
import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Widgets;
import chip8.play.KeyLatch;
import chip8.rom.controls.InputStyle;
import chip8.session.game.LoadedGame;
import chip8.session.input.Controls;
import chip8.session.input.KeyMap;
import chip8.session.input.KeypadCursor;
import chip8.session.input.ScreenKeypad;
import imgui.ImGui;
import imgui.flag.ImDrawFlags;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Keys in their places on the keypad: they can be clicked, they show the user's own controls, and those that matter are lit. */
public final class KeypadGrid {
    private static final int ONE_KEYPAD = (1 << Keypads.KEYS) - 1;

    // In heights of the text.
    private static final double GAP = 0.3;
    private static final double DIGIT_SIZE = 0.8;
    private static final double TWO_LINES = 2.4;

    /** A key's rectangle on the screen. */
    private record Cap(float x, float y, float width, float height) {}

    private final Controls controls;
    private final KeyLatch keypad;

    public KeypadGrid(Controls controls, KeyLatch keypad) {
        this.controls = controls;
        this.keypad = keypad;
    }

    /** All keys, each so tall. */
    public void draw(LoadedGame game, float height, IntConsumer onPress) {
        drawKeys(game, ONE_KEYPAD, height, OptionalInt.empty(), onPress);
        if (game.setup().platform().hasSecondKeypad()) {
            Widgets.text(Theme.MUTED, "Second keypad");
            drawKeys(game, ONE_KEYPAD << Keypads.KEYS, height, OptionalInt.empty(), onPress);
        }
    }

    /** Only some keys, as large as they fit, in the middle of so much of the window's height. */
    void drawPlaces(LoadedGame game, int places, float room, OptionalInt cursor, IntConsumer onPress) {
        List<Integer> keys = KeypadCursor.keysIn(places);
        float square = ImGui.getContentRegionAvailX() / Math.max(3, span(keys, KeypadCursor::column));
        int rows = span(keys, KeypadCursor::row);
        float pitch = Math.min(square, room / rows);
        ImGui.setCursorPosY(ImGui.getCursorPosY() + (room - rows * pitch) / 2);
        drawKeys(game, places, Math.max(Widgets.em(1.5), pitch - Widgets.em(GAP)), cursor, onPress);
    }

    private static int first(List<Integer> keys, IntUnaryOperator line) {
        return keys.stream().mapToInt(line::applyAsInt).min().orElseThrow();
    }

    private static int span(List<Integer> keys, IntUnaryOperator line) {
        return keys.stream().mapToInt(line::applyAsInt).max().orElseThrow() - first(keys, line) + 1;
    }

    private void drawKeys(LoadedGame game, int shown, float height, OptionalInt cursor, IntConsumer onPress) {
        KeyMap keyMap = controls.keyMap(game);
        List<Integer> keys = KeypadCursor.keysIn(shown);
        float gap = Widgets.em(GAP);
        float across = (ImGui.getContentRegionAvailX() + gap) / span(keys, KeypadCursor::column);
        float down = height + gap;
        float left = ImGui.getCursorScreenPosX() - across * first(keys, KeypadCursor::column);
        float top = ImGui.getCursorScreenPosY() - down * first(keys, KeypadCursor::row);
        ImGui.beginGroup();
        for (int key : keys) {
            Cap cap = new Cap(
                    Math.round(left + across * KeypadCursor.column(key)),
                    Math.round(top + down * KeypadCursor.row(key)),
                    Math.max(1, (int) (across - gap)),
                    (int) height);
            ImGui.setCursorScreenPos(cap.x(), cap.y());
            ImGui.invisibleButton("key" + key, cap.width(), cap.height());
            if (ImGui.isItemActivated()) {
                onPress.accept(key);
            }
            paint(cap, game, keyMap, key);
            if (cursor.equals(OptionalInt.of(key))) {
                outline(cap);
            }
        }
        ImGui.endGroup();
    }

    private void paint(Cap cap, LoadedGame game, KeyMap keyMap, int key) {
        boolean down = ((game.now().keys() | keypad.held()) >> key & 1) != 0;
        boolean lit = (ScreenKeypad.lit(game, keyMap) >> key & 1) != 0;
        float gap = Widgets.em(GAP);
        ImGui.getWindowDrawList()
                .addRectFilled(
                        cap.x(),
                        cap.y(),
                        cap.x() + cap.width(),
                        cap.y() + cap.height(),
                        Widgets.color(fill(down, lit)),
                        gap);
        String digit = Hex.digits(key % Keypads.KEYS, 1);
        ImGui.getWindowDrawList()
                .addText(
                        ImGui.getFont(),
                        Math.round(Widgets.em(DIGIT_SIZE)),
                        cap.x() + gap,
                        cap.y() + gap / 2,
                        Widgets.color(down ? Theme.BACKGROUND : lit ? Theme.ACCENT : Theme.MUTED),
                        digit);
        int color = down ? Theme.BACKGROUND : lit ? Theme.TEXT : Theme.MUTED;
        List<String> names = names(keyMap, key);
        // The label goes below the digit where there is room, and else beside it.
        float indent = Widgets.em(DIGIT_SIZE);
        if (cap.height() < Widgets.em(TWO_LINES)) {
            label(new Cap(cap.x() + indent, cap.y(), cap.width() - indent, cap.height()), color, names);
        } else {
            float drop = Math.max(0, Widgets.em(3.3) - cap.height());
            Cap below = new Cap(cap.x(), cap.y() + drop, cap.width(), cap.height() - drop);
            boolean large = names.size() == 1 && names.get(0).length() == 1;
            Widgets.in(large ? Theme.Face.HEADING : Theme.Face.REGULAR, () -> label(below, color, names));
        }
        if (ImGui.isItemHovered() && keyMap.game().style() != InputStyle.KEYPAD) {
            Widgets.tooltip("Key " + digit + ": "
                    + keyMap.controlsOf(key).stream().map(ControlNames::label).collect(Collectors.joining(", ")));
        }
    }

    private static void outline(Cap cap) {
        ImGui.getWindowDrawList()
                .addRect(
                        cap.x(),
                        cap.y(),
                        cap.x() + cap.width(),
                        cap.y() + cap.height(),
                        Widgets.color(Theme.WARM),
                        Widgets.em(GAP),
                        ImDrawFlags.None,
                        Widgets.em(0.25));
    }

    /** As many whole names as fit, in the middle. */
    private static void label(Cap room, int color, List<String> names) {
        String label = "";
        for (String name : names) {
            String longer = (label + " " + name).strip();
            if (ImGui.calcTextSizeX(longer) <= room.width() - Widgets.em(GAP)) {
                label = longer;
            }
        }
        Widgets.paint(
                room.x() + (room.width() - ImGui.calcTextSizeX(label)) / 2,
                room.y() + (room.height() - Widgets.em(1)) / 2,
                room.width(),
                color,
                label);
    }

    /** The keyboard's key for a role, and then one other: the digit where numbers are typed, or else the letter. */
    private static List<String> names(KeyMap keyMap, int key) {
        InputStyle style = keyMap.game().style();
        Stream<String> ofRoles = keyMap.roles().stream()
                .filter(role -> keyMap.keyOf(role) == key)
                .flatMap(role -> keyMap.keyboardKeyOf(role).stream())
                .limit(1);
        Stream<String> other = keyMap.controlsOf(key).stream()
                .filter(control -> !KeyMap.isOnGamepad(control))
                .sorted(Comparator.comparing(String::length)
                        .thenComparing(name -> Character.isDigit(name.charAt(0)) != (style == InputStyle.DIGITS)))
                .limit(1);
        return Stream.concat(ofRoles, other).distinct().map(ControlNames::label).toList();
    }

    private static int fill(boolean down, boolean lit) {
        if (down) {
            return Theme.WARM;
        } else if (ImGui.isItemHovered()) {
            return Theme.HOVER;
        }
        return lit ? Theme.SELECTED : Theme.RAISED;
    }
}
