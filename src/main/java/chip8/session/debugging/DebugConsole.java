package chip8.session.debugging;

import java.util.ArrayList;
import java.util.List;

/** The last lines of the debugger's console. */
public final class DebugConsole {
    private static final int MAX_LINES = 500;

    /** What the debugger printed, or a command that the user typed. */
    public record Line(String text, boolean isCommand) {}

    private final List<Line> lines = new ArrayList<>(List.of(new Line("'help' lists the commands.", false)));

    public List<Line> lines() {
        return List.copyOf(lines);
    }

    public void echo(String command) {
        add("> " + command, true);
    }

    void print(String text) {
        add(text, false);
    }

    private void add(String text, boolean isCommand) {
        text.lines().forEach(line -> lines.add(new Line(line, isCommand)));
        lines.subList(0, Math.max(0, lines.size() - MAX_LINES)).clear();
    }
}
