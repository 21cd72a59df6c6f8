package chip8.session;

import chip8.play.History;
import chip8.play.Timeline;
import chip8.play.Transplant;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Takes a player back in time, also past a change of settings. A timeline replays its history on one machine, so each
 * change starts a new one, and the earlier ones wait here.
 */
final class Rewinder {
    private final CurrentGame current;
    /** The latest first. */
    private final Deque<Timeline> earlier = new ArrayDeque<>();
    /** The timeline to which they lead. */
    private @Nullable Timeline present;

    Rewinder(CurrentGame current) {
        this.current = current;
    }

    /** Notes that one game goes on as another. */
    void link(LoadedGame old, LoadedGame next) {
        trim(old);
        old.timeline().branch();
        earlier.push(old.timeline());
        present = next.timeline();
    }

    /** Goes to the start of a frame, or as near to it as the past reaches. The settings stay as they are. */
    void seekFrame(LoadedGame game, long frame) {
        trim(game);
        if (earlier.isEmpty() || firstFrame(game.timeline()) <= frame) {
            game.timeline().seekFrame(frame);
            return;
        }
        while (earlier.size() > 1 && firstFrame(earlier.element()) > frame) {
            earlier.pop();
        }
        Timeline past = earlier.element();
        past.seekFrame(frame);
        past.branch();
        Transplant.of(past.now(), past.cpu().platform(), game.setup().platform())
                .map(game::from)
                .ifPresentOrElse(
                        rewound -> {
                            present = rewound.timeline();
                            current.set(rewound);
                        },
                        earlier::clear);
    }

    /** Forgets another game's past, and what exceeds the limits that one history has. */
    void trim(@Nullable LoadedGame game) {
        if (game == null || !game.timeline().equals(present)) {
            earlier.clear();
            present = null;
            return;
        }
        long bytes = game.timeline().history().bytes()
                + earlier.stream().mapToLong(past -> past.history().bytes()).sum();
        long oldestFrame = game.now().clock().frame() - History.MAX_FRAMES;
        while (!earlier.isEmpty()
                && (bytes > History.MAX_BYTES || earlier.getLast().now().clock().frame() < oldestFrame)) {
            bytes -= earlier.removeLast().history().bytes();
        }
    }

    private static long firstFrame(Timeline timeline) {
        return timeline.history().earliest().clock().frame();
    }
}
