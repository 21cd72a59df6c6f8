package chip8.editor.dap;

import chip8.debug.Debugger;
import chip8.debug.LineSteps;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.lsp4j.debug.ConfigurationDoneArguments;
import org.eclipse.lsp4j.debug.ContinueArguments;
import org.eclipse.lsp4j.debug.ContinueResponse;
import org.eclipse.lsp4j.debug.DataBreakpointInfoArguments;
import org.eclipse.lsp4j.debug.DataBreakpointInfoResponse;
import org.eclipse.lsp4j.debug.DisassembleArguments;
import org.eclipse.lsp4j.debug.DisassembleResponse;
import org.eclipse.lsp4j.debug.EvaluateArguments;
import org.eclipse.lsp4j.debug.EvaluateResponse;
import org.eclipse.lsp4j.debug.ExceptionInfoArguments;
import org.eclipse.lsp4j.debug.ExceptionInfoResponse;
import org.eclipse.lsp4j.debug.NextArguments;
import org.eclipse.lsp4j.debug.PauseArguments;
import org.eclipse.lsp4j.debug.ReadMemoryArguments;
import org.eclipse.lsp4j.debug.ReadMemoryResponse;
import org.eclipse.lsp4j.debug.ReverseContinueArguments;
import org.eclipse.lsp4j.debug.ScopesArguments;
import org.eclipse.lsp4j.debug.ScopesResponse;
import org.eclipse.lsp4j.debug.SetBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetDataBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetDataBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetExceptionBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetExceptionBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetInstructionBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetInstructionBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetVariableArguments;
import org.eclipse.lsp4j.debug.SetVariableResponse;
import org.eclipse.lsp4j.debug.StackTraceArguments;
import org.eclipse.lsp4j.debug.StackTraceResponse;
import org.eclipse.lsp4j.debug.StepBackArguments;
import org.eclipse.lsp4j.debug.StepInArguments;
import org.eclipse.lsp4j.debug.StepOutArguments;
import org.eclipse.lsp4j.debug.SteppingGranularity;
import org.eclipse.lsp4j.debug.StoppedEventArgumentsReason;
import org.eclipse.lsp4j.debug.TerminateArguments;
import org.eclipse.lsp4j.debug.Thread;
import org.eclipse.lsp4j.debug.ThreadsResponse;
import org.eclipse.lsp4j.debug.VariablesArguments;
import org.eclipse.lsp4j.debug.VariablesResponse;
import org.eclipse.lsp4j.debug.WriteMemoryArguments;
import org.eclipse.lsp4j.debug.WriteMemoryResponse;
import org.eclipse.lsp4j.debug.services.IDebugProtocolServer;
import org.jspecify.annotations.Nullable;

/** The requests that an editor makes of a launched game, each as an order or a question for the {@link Debuggee}. */
abstract class GameRequests implements IDebugProtocolServer {
    private static final String STEP = StoppedEventArgumentsReason.STEP;
    private static final String PAUSE = StoppedEventArgumentsReason.PAUSE;

    /** Has a question answered on the game's thread. */
    abstract <T extends @Nullable Object> CompletableFuture<T> ask(Function<Debuggee, T> question);

    abstract Dialect dialect();

    @Override
    public CompletableFuture<ThreadsResponse> threads() {
        Thread machine = new Thread();
        machine.setId(Events.THREAD);
        machine.setName("CHIP-8");
        ThreadsResponse response = new ThreadsResponse();
        response.setThreads(new Thread[] {machine});
        return CompletableFuture.completedFuture(response);
    }

    /** A fault always stops the game, so there is nothing to choose. */
    @Override
    public CompletableFuture<SetExceptionBreakpointsResponse> setExceptionBreakpoints(
            SetExceptionBreakpointsArguments request) {
        return CompletableFuture.completedFuture(new SetExceptionBreakpointsResponse());
    }

    @Override
    public CompletableFuture<ContinueResponse> continue_(ContinueArguments request) {
        return ask(game -> {
            game.move(PAUSE, Debugger::resume);
            ContinueResponse response = new ContinueResponse();
            response.setAllThreadsContinued(true);
            return response;
        });
    }

    @Override
    public CompletableFuture<Void> configurationDone(ConfigurationDoneArguments request) {
        return tell(Debuggee::configured);
    }

    @Override
    public CompletableFuture<Void> terminate(TerminateArguments request) {
        return tell(Debuggee::quit);
    }

    @Override
    public CompletableFuture<Void> pause(PauseArguments request) {
        return tell(game -> game.move(PAUSE, debugger -> debugger.stop("")));
    }

    @Override
    public CompletableFuture<Void> next(NextArguments request) {
        return step(request.getGranularity(), LineSteps::over, Debugger::stepOver);
    }

    @Override
    public CompletableFuture<Void> stepIn(StepInArguments request) {
        return step(request.getGranularity(), LineSteps::into, debugger -> debugger.step(1));
    }

    @Override
    public CompletableFuture<Void> stepBack(StepBackArguments request) {
        return step(request.getGranularity(), LineSteps::back, debugger -> debugger.back(1));
    }

    @Override
    public CompletableFuture<Void> stepOut(StepOutArguments request) {
        return tell(game -> game.move(STEP, Debugger::stepOut));
    }

    @Override
    public CompletableFuture<Void> reverseContinue(ReverseContinueArguments request) {
        return tell(game -> game.move(StoppedEventArgumentsReason.ENTRY, Debugger::reverseContinue));
    }

    @Override
    public CompletableFuture<SetBreakpointsResponse> setBreakpoints(SetBreakpointsArguments request) {
        return ask(game -> game.breakpoints.setLines(request));
    }

    @Override
    public CompletableFuture<SetDataBreakpointsResponse> setDataBreakpoints(SetDataBreakpointsArguments request) {
        return ask(game -> game.breakpoints.setWatches(request));
    }

    @Override
    public CompletableFuture<SetInstructionBreakpointsResponse> setInstructionBreakpoints(
            SetInstructionBreakpointsArguments request) {
        return ask(game -> game.breakpoints.setInstructions(request));
    }

    @Override
    public CompletableFuture<EvaluateResponse> evaluate(EvaluateArguments request) {
        return ask(game -> dialect().translate(game.evaluate(request)));
    }

    @Override
    public CompletableFuture<ExceptionInfoResponse> exceptionInfo(ExceptionInfoArguments request) {
        return ask(Debuggee::fault);
    }

    @Override
    public CompletableFuture<StackTraceResponse> stackTrace(StackTraceArguments request) {
        return ask(game -> dialect().translate(game.inspector.stackTrace(request)));
    }

    @Override
    public CompletableFuture<DisassembleResponse> disassemble(DisassembleArguments request) {
        return ask(game -> dialect().translate(game.inspector.disassemble(request)));
    }

    @Override
    public CompletableFuture<ScopesResponse> scopes(ScopesArguments request) {
        return ask(game -> game.inspector.scopes(request));
    }

    @Override
    public CompletableFuture<VariablesResponse> variables(VariablesArguments request) {
        return ask(game -> dialect().translate(game.inspector.variables(request)));
    }

    @Override
    public CompletableFuture<SetVariableResponse> setVariable(SetVariableArguments request) {
        return ask(game -> game.inspector.setVariable(request));
    }

    @Override
    public CompletableFuture<ReadMemoryResponse> readMemory(ReadMemoryArguments request) {
        return ask(game -> game.inspector.readMemory(request));
    }

    @Override
    public CompletableFuture<WriteMemoryResponse> writeMemory(WriteMemoryArguments request) {
        return ask(game -> game.inspector.writeMemory(request));
    }

    @Override
    public CompletableFuture<DataBreakpointInfoResponse> dataBreakpointInfo(DataBreakpointInfoArguments request) {
        return ask(game -> game.inspector.dataBreakpointInfo(request));
    }

    private CompletableFuture<Void> step(
            @Nullable SteppingGranularity size, Consumer<LineSteps> byLine, Consumer<Debugger> byInstruction) {
        return tell(game -> game.move(
                STEP,
                size == SteppingGranularity.INSTRUCTION
                        ? byInstruction
                        : debugger -> byLine.accept(new LineSteps(debugger))));
    }

    CompletableFuture<Void> tell(Consumer<Debuggee> order) {
        return ask(game -> {
            order.accept(game);
            return null;
        });
    }
}
