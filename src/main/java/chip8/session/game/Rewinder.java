package chip8.session.game;

import chip8.play.History;
import chip8.play.Timeline;
import chip8.play.Transplant;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Takes a player back in time, also past a change of settings, a reset or a load. A timeline replays its history on one
 * machine, so each of these starts a new one, and the earlier ones wait here.
 */
public final class Rewinder {
    /** A history drops its start in steps, so one that is this long may have lost it. */
    private static final int FULL_HISTORY_FRAMES = History.MAX_FRAMES - 60;

    /** A game as it was left. After a jump, the next one does not go on from its last moment. */
    private record Past(LoadedGame game, boolean endsInJump) {
        Timeline timeline() {
            return game.timeline();
        }
    }

    private final CurrentGame current;
    private final GameStarter starter;
    /** The latest first. */
    private final Deque<Past> earlier = new ArrayDeque<>();
    /** The timeline to which they lead. */
    private @Nullable Timeline present;

    public Rewinder(CurrentGame current, GameStarter starter) {
        this.current = current;
        this.starter = starter;
    }

    /** Notes that one game goes on as another. */
    void link(LoadedGame old, LoadedGame next) {
        push(new Past(old, false), next);
    }

    /** Notes that a reset or a load has put one game in the place of another. */
    public void linkJump(LoadedGame old, LoadedGame next) {
        push(new Past(old, true), next);
    }

    private void push(Past past, LoadedGame next) {
        trim(past.game());
        past.timeline().branch();
        earlier.push(past);
        present = next.timeline();
    }

    /** Goes to the start of a frame, or as near to it as the past reaches. What the user has set stays. */
    public void seekFrame(LoadedGame game, long frame) {
        trim(game);
        if (earlier.isEmpty() || firstFrame(game.timeline()) <= frame) {
            game.timeline().seekFrame(frame);
            return;
        }
        while (earlier.size() > 1
                && !earlier.element().endsInJump()
                && firstFrame(earlier.element().timeline()) > frame) {
            earlier.pop();
        }
        if (earlier.element().endsInJump()) {
            undoJump(game, earlier.pop().game());
        } else {
            seekInEarlier(game, earlier.element().timeline(), frame);
        }
    }

    /** The seconds of play that lie behind a game, through all its resets, loads and changes of settings. */
    public double secondsBehind(LoadedGame game) {
        trim(game);
        return seconds(game.timeline())
                + earlier.stream().mapToDouble(past -> seconds(past.timeline())).sum();
    }

    /** The seconds of play that lie behind the present of one timeline. */
    public static double seconds(Timeline timeline) {
        return (double) length(timeline) / timeline.cpu().platform().framesPerSecond();
    }

    private void undoJump(LoadedGame game, LoadedGame left) {
        LoadedGame back = left;
        if (!left.settings().usersChoices().equals(game.settings().usersChoices())) {
            back = starter.resume(game, left.snapshot(), "as at the moment that you rewound to");
            earlier.push(new Past(left, false));
        }
        goOnWith(back);
    }

    private void seekInEarlier(LoadedGame game, Timeline past, long frame) {
        past.seekFrame(frame);
        past.branch();
        Transplant.of(past.now(), past.cpu().platform(), game.setup().platform())
                .map(game::from)
                .ifPresentOrElse(this::goOnWith, earlier::clear);
    }

    private void goOnWith(LoadedGame rewound) {
        present = rewound.timeline();
        current.set(rewound);
    }

    /** Forgets another game's past, and what exceeds the limits that one history has. */
    public void trim(@Nullable LoadedGame game) {
        if (game == null || !game.timeline().equals(present)) {
            earlier.clear();
            present = null;
            return;
        }
        long bytes = game.timeline().history().bytes();
        long frames = length(game.timeline());
        int kept = 0;
        for (Past past : earlier) {
            bytes += past.timeline().history().bytes();
            if (bytes > History.maxBytes(game.setup().platform()) || frames > FULL_HISTORY_FRAMES) {
                break;
            }
            frames += length(past.timeline());
            kept++;
        }
        while (earlier.size() > kept) {
            earlier.removeLast();
        }
    }

    private static long length(Timeline timeline) {
        return timeline.now().clock().frame() - firstFrame(timeline);
    }

    private static long firstFrame(Timeline timeline) {
        return timeline.history().earliest().clock().frame();
    }
}
