package chip8.desktop.debugger;

import chip8.core.Cells;
import chip8.core.State;
import chip8.core.text.Hex;
import chip8.debug.Breakpoints;
import chip8.debug.Debugger;
import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Widgets;
import chip8.host.computer.Computer;
import chip8.host.cpu.Disassembled;
import chip8.session.debugging.Debugging;
import imgui.ImGui;
import java.util.List;

/** The host CPU's registers, and the code that it is about to run. It shows while a routine runs. */
final class HostPanel {
    private static final int LINES = 24;

    private final Debugging debugging;
    private final ValueEditor editor;

    HostPanel(Debugging debugging) {
        this.debugging = debugging;
        editor = new ValueEditor(debugging);
    }

    void draw(Debugger debugger, Computer computer) {
        State now = debugger.now();
        Cells before = debugger.previous().host();
        Widgets.text(
                Theme.MUTED,
                computer.cpuName() + " routine, called from "
                        + debugger.vocabulary()
                                .place(debugger.position().callStack().get(0)));
        Widgets.in(Theme.Face.MONO, () -> {
            for (Computer.Register register : computer.registers()) {
                int value = now.host().get(register.cell());
                String text = register.name() + " "
                        + Hex.digits(value, Hex.digits(register.max(), 1).length()) + " ";
                if (register.cell() > 0) {
                    Widgets.flow(ImGui.calcTextSizeX(text));
                }
                Widgets.text(
                        before.size() == 0 || before.get(register.cell()) == value ? Theme.TEXT : Theme.WARM, text);
                editor.offer("$" + register.name(), value, null);
            }
            ImGui.separator();
            ImGui.beginChild("routine");
            List<Disassembled> lines = debugger.position().hostCode(LINES);
            lines.forEach(line -> line(debugger, line, line.equals(lines.get(0))));
            ImGui.endChild();
        });
    }

    private void line(Debugger debugger, Disassembled line, boolean current) {
        boolean stops = debugger.breakpoints().isAt(line.address());
        if (Widgets.link(
                        "line" + line.address(),
                        stops ? Theme.DANGER : current ? Theme.WARM : Theme.TEXT,
                        (current ? "→ " : "  ") + Hex.digits(line.address(), 4) + "  " + line.text(),
                        stops ? "breakpoint" : "")
                && !debugger.breakpoints().remove(point -> point.addresses().contains(line.address()))) {
            debugging.attempt(active -> active.add(Breakpoints.Kind.ADDRESS, Hex.address(line.address()), ""));
        }
        Widgets.tooltip(line.meaning());
    }
}
