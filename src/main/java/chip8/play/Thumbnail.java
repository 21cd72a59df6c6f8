package chip8.play;

import chip8.core.Interpreter;
import chip8.core.Runner;
import chip8.core.Screen;
import chip8.core.State;
import chip8.rom.Setup;

/** A picture of a program, made by running it. */
public final class Thumbnail {
    private static final int FRAMES = 240;
    /** A MegaChip program may draw for seconds before it shows the page. */
    private static final int FRAMES_WHILE_BLANK = 600;

    private static final int MAX_INSTRUCTIONS = 3_000_000;

    private Thumbnail() {}

    /** The fullest screen of the first seconds. Keys are only pressed while there is nothing to see. */
    public static Screen of(Setup setup) {
        State state = Boot.REPEATABLE.state(setup);
        Runner runner = new Runner(Boot.REPEATABLE.cpu(setup), state, Interpreter.INSTANCE);
        Screen best = state.screen();
        int bestInterest = interest(best);
        for (int frame = 0;
                frame < (bestInterest == 0 ? FRAMES_WHILE_BLANK : FRAMES)
                        && state.clock().ticks() < MAX_INSTRUCTIONS;
                frame++) {
            boolean prod = frame > FRAMES / 4 && frame % 4 < 2 && bestInterest == 0;
            state = runner.advance(state, prod ? 1 << (frame / 4 % 16) : 0, MAX_INSTRUCTIONS);
            int interest = interest(state.screen());
            if (interest > bestInterest) {
                best = state.screen();
                bestInterest = interest;
            }
        }
        return best;
    }

    private static int interest(Screen screen) {
        return screen.hasColors()
                ? colorChanges(screen)
                : Math.min(screen.litPixels(), screen.width() * screen.height() - screen.litPixels());
    }

    /** A picture in colour may light every pixel, so its detail counts instead. */
    private static int colorChanges(Screen screen) {
        int changes = 0;
        for (int y = 0; y < screen.height(); y++) {
            for (int x = 1; x < screen.width(); x++) {
                changes += screen.rgb(x, y) == screen.rgb(x - 1, y) ? 0 : 1;
            }
        }
        return changes;
    }
}
