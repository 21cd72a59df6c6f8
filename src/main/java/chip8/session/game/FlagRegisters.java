package chip8.session.game;

import chip8.core.Cells;
import chip8.core.State;
import chip8.play.Timeline;
import chip8.session.app.Storage;
import chip8.store.Saves;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The flag registers of one ROM, where it keeps its high scores. Like a cartridge's battery memory they stand outside
 * time: whichever moment the game goes on from, it gets the newest values, and only its own writes change them.
 */
public final class FlagRegisters {
    private static final int COUNT = 16;
    private static final long POLL_NANOS = 250_000_000;

    private final Saves saves;
    private final Storage storage;
    /** By register: what the game has written and the disk does not have yet. */
    private final Map<Integer, Integer> unsaved = new HashMap<>();

    private Cells newest = Cells.zeros(COUNT);
    private boolean saveIsWaiting;
    private long polledAt;
    private @Nullable Timeline followed;
    private @Nullable State lastSeen;

    FlagRegisters(Saves saves, Storage storage) {
        this.saves = saves;
        this.storage = storage;
    }

    /** The state with the values that are stored at this moment. */
    State putInto(State state) {
        readLater();
        storage.awaitWrites();
        return state.withFlags(newest());
    }

    /** Brings a game up to date that was rewound, or that another window has overtaken. */
    public void putInto(Timeline timeline) {
        storeWrites(timeline);
        if (!timeline.isInPast() && !timeline.now().flags().equals(newest())) {
            timeline.edit(timeline.now().withFlags(newest()));
            lastSeen = timeline.now();
        }
    }

    /** Now and then looks for what another window has stored. */
    public void readIfDue(long now) {
        if (Math.abs(now - polledAt) > POLL_NANOS) {
            polledAt = now;
            readLater();
        }
    }

    /** Stores what the game has written since the last call. Going back, and replaying the past, write nothing. */
    public void storeWrites(Timeline timeline) {
        State latest = timeline.history().latest();
        if (lastSeen != null
                && timeline.equals(followed)
                && latest.clock().ticks() > lastSeen.clock().ticks()
                && !latest.flags().equals(lastSeen.flags())) {
            store(lastSeen.flags(), latest.flags());
        }
        followed = timeline;
        lastSeen = latest;
    }

    /** A game may write in every frame, so waiting changes go to disk together. */
    private synchronized void store(Cells before, Cells after) {
        for (int register = 0; register < COUNT; register++) {
            if (before.get(register) != after.get(register)) {
                unsaved.put(register, after.get(register));
            }
        }
        adopt(newest);
        if (!saveIsWaiting) {
            saveIsWaiting = true;
            storage.writeLatest(this, this::save);
        }
    }

    private void save() {
        Map<Integer, Integer> changes;
        synchronized (this) {
            saveIsWaiting = false;
            changes = Map.copyOf(unsaved);
        }
        if (!changes.isEmpty()) {
            saves.changeFlags(stored -> with(stored, changes));
        }
        synchronized (this) {
            changes.forEach(unsaved::remove);
        }
    }

    /** On the thread that writes, so that a read never overtakes a write. */
    private void readLater() {
        storage.writeLater(() -> adopt(saves.flags()));
    }

    private synchronized void adopt(Cells stored) {
        newest = with(stored, unsaved);
    }

    private synchronized Cells newest() {
        return newest;
    }

    private static Cells with(Cells flags, Map<Integer, Integer> changes) {
        int[] values = flags.toArray();
        changes.forEach((register, value) -> values[register] = value);
        return Cells.of(values);
    }
}
