package chip8.session;

import org.jspecify.annotations.Nullable;

/** Holds the game that is open, if one is. Any thread may look at it. */
final class CurrentGame {
    private volatile @Nullable LoadedGame game;

    @Nullable
    LoadedGame get() {
        return game;
    }

    void set(@Nullable LoadedGame game) {
        this.game = game;
    }
}
