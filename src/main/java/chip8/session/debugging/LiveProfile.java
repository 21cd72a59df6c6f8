package chip8.session.debugging;

import chip8.core.State;
import chip8.debug.Debugger;
import chip8.debug.Profile;
import org.jspecify.annotations.Nullable;

/** The profile of a game under the debugger. While the game runs, it is taken again twice a second. */
final class LiveProfile {
    private static final long REFRESH_NANOS = 500_000_000;

    private @Nullable Profile profile;
    private @Nullable State profiled;
    private long profiledAt;

    Profile of(Debugger debugger, int entry) {
        if (profile == null
                || (!debugger.now().equals(profiled)
                        && (!debugger.isRunning() || System.nanoTime() - profiledAt > REFRESH_NANOS))) {
            profile = new Profile(debugger.timeline(), entry);
            profiled = debugger.now();
            profiledAt = System.nanoTime();
        }
        return profile;
    }
}
