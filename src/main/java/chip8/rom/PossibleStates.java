package chip8.rom;

import chip8.core.Clock;
import chip8.core.Cpu;
import chip8.core.Platform;
import chip8.core.Screen;
import chip8.core.Speed;
import chip8.core.State;
import chip8.core.color.MegaLayer;
import chip8.core.spec.Display;
import chip8.core.spec.Feature;
import chip8.host.Hosts;
import chip8.host.computer.Computer;

/** A valid {@link State} may still be one that its platform can never be in, and cannot go on from. */
public final class PossibleStates {
    /** Some thirty years at the highest speed that any computer reaches, and far from an overflow. */
    private static final long MAX_COUNT = 1L << 61;

    /** Over a century of frames. */
    private static final long MAX_FRAMES = 1L << 38;

    /** The debt of the slowest instruction is a few frames. */
    private static final int MAX_CYCLES = 1 << 20;

    private PossibleStates() {}

    /** Returns the state, or throws an {@link IllegalArgumentException} that names its impossible part. */
    public static State require(Platform platform, State state) {
        Clock clock = state.clock();
        check(
                clock.frame() <= MAX_FRAMES
                        && clock.ticks() <= MAX_COUNT
                        && clock.instructions() <= MAX_COUNT
                        && clock.budget() <= Speed.MAX
                        && clock.cycles() <= MAX_CYCLES,
                "clock",
                platform);
        check(hasScreen(platform, state.screen()), "screen", platform);
        Computer computer = Hosts.of(platform, new byte[0]);
        check(
                computer == null ? state.host().size() == 0 : computer.couldHave(new Cpu(platform), state),
                "host CPU",
                platform);
        return state;
    }

    private static boolean hasScreen(Platform platform, Screen screen) {
        Display display = platform.display();
        if (screen.width() == MegaLayer.WIDTH) {
            return platform.has(Feature.MEGA);
        }
        int scale = screen.hires() && display.resolutions() == Display.Resolutions.TWO_GRIDS ? 2 : 1;
        return screen.width() == scale * display.width() && screen.height() == scale * display.height();
    }

    private static void check(boolean holds, String part, Platform platform) {
        if (!holds) {
            throw new IllegalArgumentException("its " + part + " is in a state that " + platform + " cannot reach");
        }
    }
}
