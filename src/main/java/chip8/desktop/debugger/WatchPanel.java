package chip8.desktop.debugger;

import chip8.debug.Breakpoints;
import chip8.debug.Debugger;
import chip8.debug.Expression;
import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Widgets;
import chip8.octo.Assembly;
import chip8.octo.Monitor;
import chip8.session.debugging.Debugging;
import chip8.session.game.LoadedGame;
import imgui.ImGui;
import imgui.flag.ImGuiInputTextFlags;
import imgui.type.ImString;
import java.util.List;

/** Expressions that the user follows, the source's monitors, and the list of stops. */
final class WatchPanel {
    private final Debugging debugging;
    private final ImString text = new ImString(200);

    WatchPanel(Debugging debugging) {
        this.debugging = debugging;
    }

    void draw(LoadedGame game, Debugger debugger) {
        ImGui.setNextItemWidth(-1);
        if (ImGui.inputTextWithHint(
                        "##watch",
                        "Add an expression, such as [i] or v0 + 1",
                        text,
                        ImGuiInputTextFlags.EnterReturnsTrue)
                && text.isNotEmpty()) {
            debugging.addWatch(text.get());
            text.clear();
        }
        for (String expression : debugging.watches()) {
            if (removable(expression, Theme.TEXT, expression + " = " + value(debugger, expression))) {
                debugging.removeWatch(expression);
            }
        }
        Assembly assembly = debugger.vocabulary().assembly();
        for (Monitor monitor : assembly == null ? List.<Monitor>of() : assembly.monitors()) {
            Widgets.text(Theme.ACCENT, monitor.name());
            Widgets.flow(Widgets.em(10));
            Widgets.in(Theme.Face.MONO, () -> Widgets.wrapped(Theme.TEXT, monitor.render(debugger.now())));
        }
        ImGui.separator();
        Widgets.wrapped(
                Theme.MUTED,
                debugger.breakpoints().all().isEmpty() ? "Click beside a line of code to set a breakpoint." : "Stops");
        for (Breakpoints.Point point : debugger.breakpoints().all()) {
            if (removable("stop" + point.number(), point.enabled() ? Theme.TEXT : Theme.FAINT, point.toString())) {
                debugger.breakpoints().remove(point::equals);
            }
        }
    }

    private static String value(Debugger debugger, String expression) {
        try {
            return Expression.format(debugger.reader().evaluate(expression));
        } catch (IllegalArgumentException mistake) {
            return String.valueOf(mistake.getMessage());
        }
    }

    private static boolean removable(String id, int rgb, String line) {
        ImGui.pushID(id);
        boolean removed = ImGui.smallButton("×");
        ImGui.popID();
        ImGui.sameLine();
        Widgets.in(Theme.Face.MONO, () -> Widgets.wrapped(rgb, line));
        return removed;
    }
}
