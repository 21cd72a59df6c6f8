package chip8.desktop.input;

import static org.lwjgl.glfw.GLFW.GLFW_KEY_ENTER;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_KP_ENTER;

import chip8.desktop.input.PadButton.Button;
import imgui.ImGui;
import imgui.flag.ImGuiKey;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;

/**
 * Lets gamepads and Enter work the dialogs and the library, by pressing the keys that ImGui knows. ImGui itself reads
 * only the first joystick, and presses a button only with the space bar.
 */
public final class MenuKeys {
    /** Nothing takes the strokes on a computer where ImGui does not load. */
    private static final int MAX_WAITING = 256;

    private static final Control CONFIRM = new PadButton(1, Button.A);

    private static final Map<Control, Integer> KEYS = Map.ofEntries(
            Map.entry(new Key(GLFW_KEY_ENTER), ImGuiKey.Space),
            Map.entry(new Key(GLFW_KEY_KP_ENTER), ImGuiKey.Space),
            Map.entry(CONFIRM, ImGuiKey.Space),
            Map.entry(new PadButton(1, Button.B), ImGuiKey.Escape),
            Map.entry(new PadButton(1, Button.X), ImGuiKey.Tab),
            Map.entry(new PadButton(1, Button.Y), ImGuiKey.Menu),
            Map.entry(new PadButton(1, Button.UP), ImGuiKey.UpArrow),
            Map.entry(new PadButton(1, Button.DOWN), ImGuiKey.DownArrow),
            Map.entry(new PadButton(1, Button.LEFT), ImGuiKey.LeftArrow),
            Map.entry(new PadButton(1, Button.RIGHT), ImGuiKey.RightArrow),
            Map.entry(new PadButton(1, Button.LB), ImGuiKey.PageUp),
            Map.entry(new PadButton(1, Button.RB), ImGuiKey.PageDown));

    record Stroke(int key, boolean down) {}

    private final Queue<Stroke> waiting = new ArrayBlockingQueue<>(MAX_WAITING);
    private final Map<Control, Integer> held = new HashMap<>();

    /** A text box takes no notice of Space, so there A stands for Enter. */
    void press(Control control, boolean typing) {
        Integer key = typing && control.standIn().equals(CONFIRM)
                ? Integer.valueOf(ImGuiKey.Enter)
                : KEYS.get(control.standIn());
        if (key != null) {
            held.put(control, key);
            waiting.offer(new Stroke(key, true));
        }
    }

    void release(Control control) {
        Integer key = held.remove(control);
        if (key != null) {
            waiting.offer(new Stroke(key, false));
        }
    }

    /** ImGui repeats a held key only while it draws. */
    boolean areHeld() {
        return !held.isEmpty();
    }

    List<Stroke> take() {
        List<Stroke> strokes = List.copyOf(waiting);
        waiting.clear();
        return strokes;
    }

    /** Hands ImGui what was pressed, for its next frame. */
    public void send() {
        take().forEach(stroke -> ImGui.getIO().addKeyEvent(stroke.key(), stroke.down()));
    }
}
