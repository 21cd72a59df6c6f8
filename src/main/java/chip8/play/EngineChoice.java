package chip8.play;

import chip8.core.Draft;
import chip8.core.Engine;
import chip8.core.Interpreter;
import chip8.jit.Recompiler;

/** Which engine runs a program. It never changes a result. */
public enum EngineChoice {
    AUTO,
    INTERPRETER,
    RECOMPILER;

    private static final int FAST_BUDGET = 10_000;

    /** About a second and a half of interpreting: by then, compiling costs little in comparison. */
    private static final long PATIENCE = 400_000_000;

    /** A new engine, for one draft. */
    public Engine create() {
        return switch (this) {
            case AUTO -> new Automatic();
            case INTERPRETER -> Interpreter.INSTANCE;
            case RECOMPILER -> new Recompiler();
        };
    }

    /** Interprets until a program has run long stretches for a long time, so an ordinary game never loads the recompiler. */
    private static final class Automatic implements Engine {
        private Engine engine = Interpreter.INSTANCE;
        private long heavyWork;

        @Override
        public int run(Draft draft, int count) {
            int done = engine.run(draft, count);
            if (done >= FAST_BUDGET && heavyWork < PATIENCE) {
                heavyWork += done;
                engine = heavyWork < PATIENCE ? engine : RECOMPILER.create();
            }
            return done;
        }
    }
}
