package chip8.play;

import chip8.core.Draft;
import chip8.core.Engine;
import java.util.function.Supplier;

/** Interprets until a program has run long stretches for a long time, so an ordinary game never loads the recompiler. */
final class SwitchingEngine implements Engine {
    /** The instructions in one go that make a stretch long. */
    static final int LONG_STRETCH = 10_000;

    private final Supplier<Engine> faster;
    private Engine engine;
    private long patienceLeft;

    /** Runs {@code patience} instructions of long stretches on the first engine, and then makes the faster one. */
    SwitchingEngine(Engine first, Supplier<Engine> faster, long patience) {
        this.faster = faster;
        engine = first;
        patienceLeft = patience;
    }

    @Override
    public int run(Draft draft, int count) {
        int done = engine.run(draft, count);
        if (done >= LONG_STRETCH && patienceLeft > 0) {
            patienceLeft -= done;
            if (patienceLeft <= 0) {
                engine = faster.get();
            }
        }
        return done;
    }
}
