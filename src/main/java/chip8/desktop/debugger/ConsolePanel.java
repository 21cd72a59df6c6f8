package chip8.desktop.debugger;

import chip8.debug.DebugCommands;
import chip8.debug.Debugger;
import chip8.desktop.input.Redraws;
import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Widgets;
import chip8.play.KeyLatch;
import chip8.session.debugging.Debugging;
import chip8.session.game.LoadedGame;
import imgui.ImGui;
import imgui.flag.ImGuiInputTextFlags;
import imgui.flag.ImGuiKey;
import imgui.type.ImString;
import java.util.stream.IntStream;

/** The same commands as {@code debug --headless}. An empty line repeats the last one. */
final class ConsolePanel {
    private final Debugging debugging;
    private final KeyLatch keypad;
    private final Redraws redraws;
    private final ImString line = new ImString(1000);
    private String lastCommand = "";
    private int shownHash;

    /** A running game has the keyboard, until it stops. */
    private boolean lentKeyboard;

    ConsolePanel(Debugging debugging, KeyLatch keypad, Redraws redraws) {
        this.keypad = keypad;
        this.redraws = redraws;
        this.debugging = debugging;
    }

    void draw(LoadedGame game, Debugger debugger) {
        ImGui.beginChild("output", 0, -ImGui.getFrameHeightWithSpacing());
        Widgets.in(
                Theme.Face.MONO,
                () -> debugging
                        .console()
                        .lines()
                        .forEach(
                                shown -> Widgets.wrapped(shown.isCommand() ? Theme.ACCENT : Theme.TEXT, shown.text())));
        if (debugging.console().lines().hashCode() != shownHash) {
            shownHash = debugging.console().lines().hashCode();
            ImGui.setScrollHereY(1);
        }
        ImGui.endChild();
        prompt(debugger);
    }

    private void prompt(Debugger debugger) {
        if (lentKeyboard && !debugger.isRunningFreely() && !isGameKeyDown()) {
            lentKeyboard = false;
            // Unless the user has gone on to type elsewhere.
            if (!ImGui.isAnyItemActive()) {
                ImGui.setKeyboardFocusHere();
                redraws.request();
            }
        }
        ImGui.setNextItemWidth(-1);
        if (ImGui.inputTextWithHint("##command", "Command", line, ImGuiInputTextFlags.EnterReturnsTrue)) {
            lastCommand = line.isEmpty() ? lastCommand : line.get();
            line.clear();
            debugging.console().echo(lastCommand);
            debugging.attempt(
                    active -> new DebugCommands(active, debugging::toggle, debugging::reset).execute(lastCommand));
            lentKeyboard = debugger.isRunningFreely();
            if (!lentKeyboard) {
                ImGui.setKeyboardFocusHere(-1);
            }
        }
    }

    /** A key that is still held from playing would repeat into the command. */
    private boolean isGameKeyDown() {
        return keypad.held() != 0
                && (ImGui.isKeyDown(ImGuiKey.Space)
                        || IntStream.rangeClosed(ImGuiKey._0, ImGuiKey.Z).anyMatch(ImGui::isKeyDown));
    }
}
