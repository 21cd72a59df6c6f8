package chip8.session.saves;

import static java.util.Objects.requireNonNull;

import chip8.analysis.Trial;
import chip8.core.Cells;
import chip8.core.Clock;
import chip8.core.Cpu;
import chip8.core.Platform;
import chip8.core.State;
import chip8.play.Timeline;
import chip8.session.app.Notices;
import chip8.session.app.Storage;
import chip8.session.game.CurrentGame;
import chip8.session.game.GameStarter;
import chip8.session.game.LoadedGame;
import chip8.store.SavedState;
import chip8.store.Saves;
import chip8.store.Setting;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Remembers where each game was left, so that it opens there the next time. A resume point is dated by when its player last did
 * something, so that of two windows, the one that was played later wins. */
public final class ResumePoints {
    private static final long AUTOSAVE_NANOS = 30_000_000_000L;
    private static final Trial.Limit FLAGS_TRIAL = new Trial.Limit(120, 500_000);

    private final CurrentGame current;
    private final GameStarter starter;
    private final Storage storage;
    private final Notices notices;
    private final boolean scripted;
    /** The moment at which the open game was resumed, until the player lets it run. */
    private @Nullable Clock waitingAt;

    /** When the player last did something in the open game; for a resumed one, that may have been in an earlier run. */
    private Instant touchedAt = Instant.EPOCH;

    /** A touch is later than the point that was stored when the game opened, whatever the computer's clock says. */
    private Instant storedAt = Instant.EPOCH;

    private @Nullable Timeline followed;
    private long followedTick;
    private long autosavedAt = System.nanoTime();

    public ResumePoints(CurrentGame current, GameStarter starter, Storage storage, Notices notices, boolean scripted) {
        this.starter = starter;
        this.notices = notices;
        this.current = current;
        this.storage = storage;
        this.scripted = scripted;
    }

    /** Takes a game that has just been opened to where it was left, if it should go on from there. */
    public synchronized void resume(LoadedGame game) {
        stopWaiting();
        SavedState left = resumes(game) ? find(game).orElse(null) : null;
        touchedAt = Instant.EPOCH;
        storedAt = left == null ? Instant.EPOCH : left.time();
        follow(game);
        if (left == null) {
            return;
        }
        if (isRuledOutByFlag(game, left)) {
            notices.tell("You left this game on "
                    + requireNonNull(left.machine().platform()).title() + ". That place is kept, and this run is not");
        } else if (copiesFlags(game.timeline().cpu(), game.now(), left.state().flags())) {
            notices.offer(
                    "Started afresh, to keep your newer scores",
                    new Notices.Remedy("Resume anyway", () -> resumeAnyway(game, left)));
        } else {
            goOnFrom(game, left);
            touchedAt = left.time();
            follow(requireNonNull(current.get()));
        }
    }

    /** Whether a game that started with other flag registers would hold a copy of them, which it might write back. */
    private static boolean copiesFlags(Cpu cpu, State first, Cells otherFlags) {
        if (first.flags().equals(otherFlags)) {
            return false;
        }
        State one = Trial.run(cpu, first, FLAGS_TRIAL, Trial.Keys.NONE).state();
        State another = Trial.run(cpu, first.withFlags(otherFlags), FLAGS_TRIAL, Trial.Keys.NONE)
                .state();
        return !one.v().equals(another.v()) || !one.memory().equals(another.memory());
    }

    private void resumeAnyway(LoadedGame opened, SavedState left) {
        LoadedGame game = current.get();
        if (game != null && game.setup().program().equals(opened.setup().program())) {
            goOnFrom(game, left);
        }
    }

    private void goOnFrom(LoadedGame game, SavedState left) {
        LoadedGame resumed = starter.resume(game, left, "as when you left the game");
        current.set(resumed);
        waitingAt = resumed.now().clock();
    }

    /** Whether a resumed game still waits for the player. A change of its settings keeps the wait; a reset or a load ends it. */
    public boolean isWaiting(LoadedGame game) {
        if (!game.now().clock().equals(waitingAt)) {
            stopWaiting();
        }
        return waitingAt != null;
    }

    public void stopWaiting() {
        waitingAt = null;
    }

    private Optional<SavedState> find(LoadedGame game) {
        Optional<SavedState> stored =
                storage.readOr(() -> Optional.ofNullable(game.saves().state(Saves.RESUME)), Optional.empty());
        return stored.filter(ResumePoints::canGoOn);
    }

    /** A game that had ended starts afresh. */
    public static boolean canGoOn(SavedState left) {
        return !Trial.hasEnded(requireNonNull(left.machine().platform()), left.state());
    }

    /** A flag holds for one run, so that run must not replace what was reached on another platform. */
    private static boolean isRuledOutByFlag(LoadedGame game, SavedState left) {
        Platform flagged = game.settings().flags().choices().platform();
        return flagged != null && flagged != left.machine().platform();
    }

    /** Notes a key, and a reset, a load or a rewind. Call it after each frame. */
    public synchronized void noticePlayer() {
        LoadedGame game = current.usersOwn();
        if (game == null) {
            return;
        }
        if (game.now().keys() != 0
                || !game.timeline().equals(followed)
                || game.timeline().tick() < followedTick) {
            Instant now = Instant.now().truncatedTo(ChronoUnit.SECONDS);
            touchedAt = now.isAfter(storedAt) ? now : storedAt.plusSeconds(1);
        }
        follow(game);
    }

    private void follow(LoadedGame game) {
        followed = game.timeline();
        followedTick = game.timeline().tick();
    }

    /** It may be called from any thread. */
    public synchronized void save() {
        noticePlayer();
        LoadedGame game = current.usersOwn();
        if (game != null && resumes(game) && game.timeline().tick() > 0) {
            SavedState moment = game.snapshot().at(touchedAt);
            storage.writeLatest(game.setup().program().sha1(), () -> {
                if (find(game)
                        .filter(left ->
                                isRuledOutByFlag(game, left) || left.time().isAfter(moment.time()))
                        .isEmpty()) {
                    game.saves().save(Saves.RESUME, moment);
                }
            });
        }
    }

    public void saveIfDue(long now) {
        if (now - autosavedAt > AUTOSAVE_NANOS) {
            autosavedAt = now;
            save();
        }
    }

    private boolean resumes(LoadedGame game) {
        return storage.settings().get(Setting.RESUME) && !scripted && !game.isBeingWritten();
    }
}
