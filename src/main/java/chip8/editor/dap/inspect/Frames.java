package chip8.editor.dap.inspect;

import chip8.debug.Debugger;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.debug.StackFrame;
import org.eclipse.lsp4j.debug.StackTraceArguments;
import org.eclipse.lsp4j.debug.StackTraceResponse;
import org.jspecify.annotations.Nullable;

/** The call stack. Frames share the registers, but each has the aliases of its own place in the source. */
final class Frames {
    /** The id of the current frame; each caller's is one more. */
    static final int TOP = 1;

    private final Debugger debugger;

    Frames(Debugger debugger) {
        this.debugger = debugger;
    }

    StackTraceResponse trace(StackTraceArguments request, Origins origins) {
        List<Integer> addresses = debugger.position().callStack();
        List<StackFrame> frames = IntStream.range(0, addresses.size())
                .mapToObj(level -> frame(TOP + level, addresses.get(level), origins))
                .toList();
        StackTraceResponse response = new StackTraceResponse();
        response.setStackFrames(Fields.page(frames, request.getStartFrame(), request.getLevels())
                .toArray(StackFrame[]::new));
        response.setTotalFrames(frames.size());
        return response;
    }

    private StackFrame frame(int id, int address, Origins origins) {
        StackFrame frame = new StackFrame();
        frame.setId(id);
        frame.setName(debugger.vocabulary().place(address));
        frame.setInstructionPointerReference(Fields.reference(address));
        origins.of(address).ifPresent(line -> {
            frame.setSource(line.file());
            frame.setLine(line.number());
            frame.setColumn(1);
        });
        return frame;
    }

    /** Where a frame is in the program. No id, or 0, means the current frame. */
    int address(@Nullable Integer id) {
        List<Integer> addresses = debugger.position().callStack();
        int level = id == null || id == 0 ? 0 : id - TOP;
        if (level < 0 || level >= addresses.size()) {
            throw new IllegalArgumentException("the stack has no frame " + id);
        }
        return addresses.get(level);
    }

    int evaluate(String expression, @Nullable Integer id) {
        return debugger.reader().evaluate(expression, address(id));
    }
}
