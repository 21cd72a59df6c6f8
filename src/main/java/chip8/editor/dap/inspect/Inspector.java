package chip8.editor.dap.inspect;

import chip8.debug.Debugger;
import chip8.debug.Expression;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.eclipse.lsp4j.debug.DataBreakpointInfoArguments;
import org.eclipse.lsp4j.debug.DataBreakpointInfoResponse;
import org.eclipse.lsp4j.debug.DisassembleArguments;
import org.eclipse.lsp4j.debug.DisassembleResponse;
import org.eclipse.lsp4j.debug.EvaluateArguments;
import org.eclipse.lsp4j.debug.EvaluateResponse;
import org.eclipse.lsp4j.debug.ReadMemoryArguments;
import org.eclipse.lsp4j.debug.ReadMemoryResponse;
import org.eclipse.lsp4j.debug.ScopesArguments;
import org.eclipse.lsp4j.debug.ScopesResponse;
import org.eclipse.lsp4j.debug.SetVariableArguments;
import org.eclipse.lsp4j.debug.SetVariableResponse;
import org.eclipse.lsp4j.debug.StackTraceArguments;
import org.eclipse.lsp4j.debug.StackTraceResponse;
import org.eclipse.lsp4j.debug.VariablesArguments;
import org.eclipse.lsp4j.debug.VariablesResponse;
import org.eclipse.lsp4j.debug.WriteMemoryArguments;
import org.eclipse.lsp4j.debug.WriteMemoryResponse;

/**
 * Answers the requests that look at a game or change its data. Call it on the game's thread. Lines and columns count
 * from 1, and a mistake in a request is an {@link IllegalArgumentException}.
 */
public final class Inspector {
    private final Supplier<Debugger> debugger;
    private final Path programFile;

    /** The debugger is asked for anew with each request, as a restart replaces it. */
    public Inspector(Supplier<Debugger> debugger, Path programFile) {
        this.debugger = debugger;
        this.programFile = programFile;
    }

    public StackTraceResponse stackTrace(StackTraceArguments request) {
        return frames().trace(request, origins());
    }

    public ScopesResponse scopes(ScopesArguments request) {
        return new Variables(debugger.get()).scopes(request.getFrameId());
    }

    public VariablesResponse variables(VariablesArguments request) {
        return new Variables(debugger.get()).list(request);
    }

    public SetVariableResponse setVariable(SetVariableArguments request) {
        return new Variables(debugger.get()).set(request);
    }

    public ReadMemoryResponse readMemory(ReadMemoryArguments request) {
        return new MemoryAccess(debugger.get()).read(request);
    }

    public WriteMemoryResponse writeMemory(WriteMemoryArguments request) {
        return new MemoryAccess(debugger.get()).write(request);
    }

    public DisassembleResponse disassemble(DisassembleArguments request) {
        return new CodeListing(debugger.get(), origins()).list(request);
    }

    /** The data id is what the {@code watch} command takes; or null, with the reason as the description. */
    public DataBreakpointInfoResponse dataBreakpointInfo(DataBreakpointInfoArguments request) {
        return new Watchable(debugger.get()).describe(request);
    }

    public EvaluateResponse evaluate(EvaluateArguments request) {
        int value = frames().evaluate(Fields.required(request.getExpression(), "expression"), request.getFrameId());
        EvaluateResponse response = new EvaluateResponse();
        response.setResult(Expression.format(value));
        if (value >= 0 && value < debugger.get().now().memory().size()) {
            response.setMemoryReference(Fields.reference(value));
        }
        return response;
    }

    private Frames frames() {
        return new Frames(debugger.get());
    }

    private Origins origins() {
        return new Origins(debugger.get().vocabulary(), programFile);
    }
}
