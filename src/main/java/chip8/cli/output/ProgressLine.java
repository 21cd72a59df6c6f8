package chip8.cli.output;

import chip8.io.Progress;
import java.io.Console;
import java.io.PrintWriter;

/** Shows a job's progress on one line of a terminal, and wipes it at the end. A pipe or a file gets nothing. */
public final class ProgressLine implements AutoCloseable {
    private final PrintWriter out;
    private String shown = "";
    private boolean isLive;

    public ProgressLine(Terminal terminal) {
        this(terminal.help, isTerminal());
    }

    ProgressLine(PrintWriter out, boolean isLive) {
        this.out = out;
        this.isLive = isLive;
    }

    /** From Java 22 on there may be a console without a terminal, and a method that tells. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException olderJava) {
            return true;
        }
    }

    public Progress progress() {
        return new Progress(step -> show(step.text()
                + (step.fraction().isPresent() ? " (" + (int) (step.fraction().getAsDouble() * 100) + "%)" : "")));
    }

    private synchronized void show(String text) {
        if (isLive && !text.equals(shown)) {
            out.print("\r" + " ".repeat(shown.length()) + "\r" + text);
            out.flush();
            shown = text;
        }
    }

    @Override
    public synchronized void close() {
        show("");
        isLive = false;
    }
}
