package chip8.session.library;

import chip8.analysis.Trial;
import chip8.core.Screen;
import chip8.core.State;
import chip8.core.spec.Keypads;
import chip8.media.Palette;
import chip8.media.Phosphor;
import chip8.media.Picture;
import chip8.play.Boot;
import chip8.play.EngineChoice;
import chip8.rom.Setup;

/** A game that runs by itself for a while, to be looked at. It has no sound, and nothing of it is stored. */
final class Demo {
    private static final int SECONDS = 30;
    private static final int MAX_INSTRUCTIONS_A_FRAME = 200_000;

    /** A picture that stands still for this many frames is taken for a title, and keys are tried on it. */
    private static final int PATIENCE = 90;

    private static final int FRAMES_A_KEY = 8;

    private final Setup setup;
    private final Trial trial;
    private final Phosphor phosphor = new Phosphor();
    private State state;
    private int frame;
    private int stillFrames;
    private boolean ended;

    Demo(Setup setup, State first) {
        this.setup = setup;
        state = first;
        trial = new Trial(Boot.REPEATABLE.cpu(setup), state, EngineChoice.AUTO.create());
    }

    int framesPerSecond() {
        return setup.platform().framesPerSecond();
    }

    boolean isOver() {
        return ended || frame >= SECONDS * framesPerSecond();
    }

    /** Says whether the picture changed. */
    boolean runFrame() {
        int waited = stillFrames - PATIENCE;
        boolean presses = waited >= 0 && waited % FRAMES_A_KEY < FRAMES_A_KEY / 2;
        int keys = presses ? 1 << (waited / FRAMES_A_KEY % Keypads.KEYS) : 0;
        Trial.Outcome outcome = trial.run(state, new Trial.Limit(1, MAX_INSTRUCTIONS_A_FRAME), only -> keys);
        state = outcome.state();
        ended = outcome.stop() != Trial.Stop.LIMIT;
        frame++;
        boolean changed = phosphor.show(state.screen(), !ended);
        stillFrames = changed ? 0 : stillFrames + 1;
        return changed;
    }

    boolean isBlank() {
        return state.screen().litPixels() == 0;
    }

    Picture picture(Palette palette) {
        Screen screen = state.screen();
        return new Picture(screen.width(), screen.height(), (x, y) -> phosphor.rgb(x, y, palette))
                .rotated(setup.rotation());
    }
}
