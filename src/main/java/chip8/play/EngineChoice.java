package chip8.play;

import chip8.analysis.IdleSkipper;
import chip8.core.Engine;
import chip8.core.Interpreter;
import chip8.jit.Recompiler;
import java.util.concurrent.CompletableFuture;

/** Which engine runs a program. It never changes a result. */
public enum EngineChoice {
    /** The fastest way, and the only one that passes over idle loops. The others run each instruction that they count. */
    AUTO,
    INTERPRETER,
    RECOMPILER;

    /** A new engine, for one draft. */
    public Engine create() {
        return switch (this) {
            case AUTO ->
                new SwitchingEngine(
                        new IdleSkipper(Interpreter.INSTANCE), EngineChoice::prepareRecompiler, System::nanoTime);
            case INTERPRETER -> Interpreter.INSTANCE;
            case RECOMPILER -> new Recompiler();
        };
    }

    /** On another thread, as loading it would cost a game several frames. */
    private static CompletableFuture<Engine> prepareRecompiler() {
        return CompletableFuture.supplyAsync(() -> new IdleSkipper(Recompiler.loaded()));
    }
}
