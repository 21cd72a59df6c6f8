package chip8.editor.dap;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.debug.Breakpoint;
import org.eclipse.lsp4j.debug.BreakpointEventArguments;
import org.eclipse.lsp4j.debug.ContinuedEventArguments;
import org.eclipse.lsp4j.debug.ExitedEventArguments;
import org.eclipse.lsp4j.debug.InvalidatedEventArguments;
import org.eclipse.lsp4j.debug.OutputEventArguments;
import org.eclipse.lsp4j.debug.OutputEventArgumentsCategory;
import org.eclipse.lsp4j.debug.StoppedEventArguments;
import org.eclipse.lsp4j.debug.TerminatedEventArguments;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.jspecify.annotations.Nullable;

/** Tells the editor what happens. Only for the game's thread. */
final class Events {
    /** The machine is the only thread that an editor sees. */
    static final int THREAD = 1;

    private final IDebugProtocolClient editor;
    private @Nullable List<Runnable> held;
    private boolean terminated;

    Events(IDebugProtocolClient editor) {
        this.editor = editor;
    }

    /** Holds back the events of a request until it has been answered. */
    void after(Runnable request) {
        List<Runnable> events = new ArrayList<>();
        held = events;
        request.run();
        held = null;
        events.forEach(Runnable::run);
    }

    void initialized() {
        send(editor::initialized);
    }

    void stopped(String reason, String explanation, Integer[] breakpoints) {
        StoppedEventArguments event = new StoppedEventArguments();
        event.setReason(reason);
        event.setThreadId(THREAD);
        event.setAllThreadsStopped(true);
        if (!explanation.isEmpty()) {
            event.setDescription(explanation);
            event.setText(explanation);
        }
        if (breakpoints.length > 0) {
            event.setHitBreakpointIds(breakpoints);
        }
        send(() -> editor.stopped(event));
    }

    void continued() {
        ContinuedEventArguments event = new ContinuedEventArguments();
        event.setThreadId(THREAD);
        event.setAllThreadsContinued(true);
        send(() -> editor.continued(event));
    }

    void output(String line) {
        OutputEventArguments event = new OutputEventArguments();
        event.setCategory(OutputEventArgumentsCategory.CONSOLE);
        event.setOutput(line + "\n");
        send(() -> editor.output(event));
    }

    void breakpoint(String reason, Breakpoint breakpoint) {
        BreakpointEventArguments event = new BreakpointEventArguments();
        event.setReason(reason);
        event.setBreakpoint(breakpoint);
        send(() -> editor.breakpoint(event));
    }

    /** What the editor shows of the machine is out of date. */
    void invalidated() {
        send(() -> editor.invalidated(new InvalidatedEventArguments()));
    }

    void exited() {
        send(() -> editor.exited(new ExitedEventArguments()));
        terminated();
    }

    void terminated() {
        if (!terminated) {
            terminated = true;
            send(() -> editor.terminated(new TerminatedEventArguments()));
        }
    }

    private void send(Runnable event) {
        if (held == null) {
            event.run();
        } else {
            held.add(event);
        }
    }
}
