package chip8.play;

import chip8.core.Engine;
import chip8.core.Interpreter;
import chip8.jit.Recompiler;

/** Which engine runs a program. It never changes a result. */
public enum EngineChoice {
    AUTO,
    INTERPRETER,
    RECOMPILER;

    /** About a second and a half of interpreting: by then, compiling costs little in comparison. */
    private static final long PATIENCE = 400_000_000;

    /** A new engine, for one draft. */
    public Engine create() {
        return switch (this) {
            case AUTO -> new SwitchingEngine(Interpreter.INSTANCE, RECOMPILER::create, PATIENCE);
            case INTERPRETER -> Interpreter.INSTANCE;
            case RECOMPILER -> new Recompiler();
        };
    }
}
