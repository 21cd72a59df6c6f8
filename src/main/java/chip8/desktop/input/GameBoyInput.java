package chip8.desktop.input;

import static org.lwjgl.glfw.GLFW.GLFW_PRESS;
import static org.lwjgl.glfw.GLFW.GLFW_RELEASE;
import static org.lwjgl.glfw.GLFW.glfwSetKeyCallback;
import static org.lwjgl.glfw.GLFW.glfwSetWindowFocusCallback;

import chip8.desktop.system.Chord;
import chip8.desktop.system.OperatingSystem;
import chip8.desktop.system.Window;
import chip8.gameboy.hardware.Button;
import chip8.play.KeyLatch;
import chip8.rom.Role;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** The keyboard and the gamepads as a Game Boy's buttons. */
public final class GameBoyInput {
    /** For the window to show. */
    public static final List<String> LEGEND = List.of("A: SPACE      B: ENTER", "SELECT: TAB   START: P");

    private static final Map<Button, List<String>> CONTROLS = Map.of(
            Button.UP, Role.UP.controls(),
            Button.DOWN, Role.DOWN.controls(),
            Button.LEFT, Role.LEFT.controls(),
            Button.RIGHT, Role.RIGHT.controls(),
            Button.A, Role.ACTION.controls(),
            Button.B, Role.SECOND_ACTION.controls(),
            Button.SELECT, List.of("Tab", "F1", "Pad Back"),
            Button.START, List.of("P", "Esc", "Pad Start"));

    private final KeyLatch latch = new KeyLatch();
    private final Gamepads gamepads;
    private final Consumer<Action> shortcuts;

    /** The consumer is told of the main window's shortcuts, and may serve some. */
    public GameBoyInput(Window window, Gamepads gamepads, Consumer<Action> shortcuts) {
        this.gamepads = gamepads;
        this.shortcuts = shortcuts;
        glfwSetKeyCallback(window.handle(), (handle, key, scancode, action, mods) -> onKey(new Key(key), action, mods));
        glfwSetWindowFocusCallback(window.handle(), (handle, focused) -> {
            gamepads.setFocused(focused);
            latch.releaseAll();
        });
    }

    /** The buttons for the frame that begins now. */
    public int take() {
        return gamepads.poll().stream()
                .flatMap(control -> buttonNamed(control.standIn().name()).stream())
                .mapToInt(Button::bit)
                .reduce(latch.take(), (all, bit) -> all | bit);
    }

    private void onKey(Key key, int action, int mods) {
        Chord chord = Chord.of(mods, OperatingSystem.CURRENT);
        if (action == GLFW_RELEASE) {
            latch.release(key.name());
        } else if (action == GLFW_PRESS && chord == Chord.COMMAND) {
            Action.of(Shortcut.command(key.shortcutName())).ifPresent(shortcuts);
        } else if (action == GLFW_PRESS && chord != Chord.FOREIGN) {
            buttonNamed(key.printedName())
                    .or(() -> buttonNamed(key.name()))
                    .ifPresentOrElse(
                            button -> latch.press(key.name(), Integer.numberOfTrailingZeros(button.bit())),
                            () -> Action.of(Shortcut.plain(key.shortcutName())).ifPresent(shortcuts));
        }
    }

    private static Optional<Button> buttonNamed(String control) {
        return CONTROLS.entrySet().stream()
                .filter(entry -> entry.getValue().contains(control))
                .map(Map.Entry::getKey)
                .findFirst();
    }
}
