package chip8.desktop.debugger;

import chip8.debug.Commands;
import chip8.debug.Debugger;
import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Widgets;
import chip8.session.Debugging;
import chip8.session.LoadedGame;
import imgui.ImGui;
import imgui.flag.ImGuiInputTextFlags;
import imgui.type.ImString;

/** The same commands as {@code debug --headless}. An empty line repeats the last one. */
final class ConsolePanel {
    private final Debugging debugging;
    private final ImString line = new ImString(1000);
    private String lastCommand = "";
    private int shownHash;

    ConsolePanel(Debugging debugging) {
        this.debugging = debugging;
    }

    void draw(LoadedGame game, Debugger debugger) {
        ImGui.beginChild("output", 0, -ImGui.getFrameHeightWithSpacing());
        Widgets.in(
                Theme.Face.MONO,
                () -> debugging
                        .console()
                        .forEach(
                                shown -> Widgets.wrapped(shown.isCommand() ? Theme.ACCENT : Theme.TEXT, shown.text())));
        if (debugging.console().hashCode() != shownHash) {
            shownHash = debugging.console().hashCode();
            ImGui.setScrollHereY(1);
        }
        ImGui.endChild();
        ImGui.setNextItemWidth(-1);
        if (ImGui.inputTextWithHint("##command", "Command", line, ImGuiInputTextFlags.EnterReturnsTrue)) {
            lastCommand = line.isEmpty() ? lastCommand : line.get();
            line.clear();
            debugging.echo(lastCommand);
            debugging.attempt(active -> new Commands(active, debugging::toggle).execute(lastCommand));
            // A running game needs the keyboard back.
            if (!debugger.isRunningFreely()) {
                ImGui.setKeyboardFocusHere(-1);
            }
        }
    }
}
