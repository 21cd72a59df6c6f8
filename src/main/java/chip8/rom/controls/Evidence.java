package chip8.rom.controls;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** What the experiments have shown of each key. */
final class Evidence {
    static final int KEYS = 16;

    /** One key may act a few steps later than another, when the sprite has moved on by so many pixels. */
    private static final int SAME_PLACE = 8;

    private final int[] effects = new int[KEYS];
    private final Map<Direction, int[]> moves = new EnumMap<>(Direction.class);

    /** For each key, the sprite that it moved, by the number of the experiment. */
    private final List<Map<Integer, Sprite>> movedThings = new ArrayList<>();

    private int polled;

    Evidence() {
        for (Direction direction : Direction.values()) {
            moves.put(direction, new int[KEYS]);
        }
        for (int key = 0; key < KEYS; key++) {
            movedThings.add(new HashMap<>());
        }
    }

    void notePolled(int keys) {
        // A game that asks about every key is only waiting for any of them.
        polled |= Integer.bitCount(keys) > KEYS - 2 ? 0 : keys;
    }

    void noteEffect(int key) {
        effects[key]++;
    }

    void noteMove(int key, Direction direction, int experiment, Sprite from) {
        requireNonNull(moves.get(direction))[key]++;
        movedThings.get(key).put(experiment, from);
    }

    /** In how many experiments the key did what other keys did not. */
    int effects(int key) {
        return effects[key];
    }

    boolean isRead(int key) {
        return effects[key] > 0 || (polled >> key & 1) != 0;
    }

    /** A bit for each key that the game reads. */
    int keysRead() {
        return IntStream.range(0, KEYS)
                .filter(this::isRead)
                .map(key -> 1 << key)
                .sum();
    }

    /** From 1 if the key always moved a sprite this way, to -1 if always another way. A few experiments count for less. */
    double agreement(int key, Direction direction) {
        double own = share(key, direction);
        // Where many keys do the same, as when each types a digit and moves the cursor on, none of them steers.
        long alike = IntStream.range(0, KEYS)
                .filter(other -> share(other, direction) > own / 2)
                .count();
        return own > 0 && alike > 2 ? own / alike : own;
    }

    /** From 0 for a key that never did anything to 1 for the one that did most often. */
    double importance(int key) {
        return Math.sqrt(
                (double) effects[key] / Math.max(1, IntStream.of(effects).max().orElse(0)));
    }

    private double share(int key, Direction direction) {
        int all = moves.values().stream().mapToInt(counts -> counts[key]).sum();
        int thisWay = requireNonNull(moves.get(direction))[key];
        return (thisWay - (all - thisWay)) / (all + 1.0 + (effects[key] - all) / 8.0);
    }

    /** In how many more experiments the two keys moved the same sprite than different ones. */
    int kinship(int key, int other) {
        int kinship = 0;
        for (Map.Entry<Integer, Sprite> move : movedThings.get(key).entrySet()) {
            Sprite one = move.getValue();
            Sprite two = movedThings.get(other).get(move.getKey());
            if (two != null) {
                kinship += Math.abs(one.x() - two.x()) + Math.abs(one.y() - two.y()) <= SAME_PLACE ? 1 : -1;
            }
        }
        return kinship;
    }

    boolean movesAnything(int key) {
        return !movedThings.get(key).isEmpty();
    }
}
