package chip8.rom.controls;

import chip8.core.spec.Keypads;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds keys that stand for places: each always draws at a spot of its own, wherever the last one drew. */
final class Places {
    private static final int FEWEST = 4;

    /** So many places are a board, however their keys are arranged. */
    static final int MANY = 8;

    /** In pixels. Nearer spots are steps of one sprite. */
    private static final int APART = 4;

    /** Beside a small board, a game may have a key to start and one to give up. */
    private static final int MOST_OTHERS = 2;

    private static final double STEADY = 0.7;

    /** Where each key that has a spot draws. */
    private final Map<Integer, Spot> spots = new TreeMap<>();

    private Places(Evidence evidence, Function<Observation.Answer, @Nullable Spot> spotOf) {
        List<Observation> showing = evidence.observations().stream()
                .filter(seen -> !seen.echo())
                .distinct()
                .toList();
        for (int key : KeySet.ALL) {
            List<Spot> marks = showing.stream()
                    .map(seen -> seen.answers().get(key))
                    .filter(Objects::nonNull)
                    .map(spotOf)
                    .filter(Objects::nonNull)
                    .toList();
            marks.stream()
                    .max(Comparator.comparingLong(mark -> countNear(mark, marks)))
                    .filter(mark -> countNear(mark, marks) >= STEADY * marks.size())
                    .ifPresent(mark -> spots.put(key, mark));
        }
        List<Spot> all = List.copyOf(spots.values());
        spots.values().removeIf(spot -> countNear(spot, all) > 1);
    }

    /** None, unless the game is one of places. */
    static KeySet in(Evidence evidence) {
        Places marks = new Places(evidence, Observation.Answer::mark);
        // Where a key changes its neighbours too, no sprite is its own.
        Places changes = new Places(evidence, Observation.Answer::change);
        boolean hasMarks = marks.keys().size() >= MANY
                || (marks.keys().size() >= FEWEST
                        && marks.followKeypad()
                        && !isLayoutOfArrows(marks.keys())
                        && evidence.read().minus(marks.keys()).size() <= MOST_OTHERS);
        if (!hasMarks && !(changes.keys().size() >= MANY && changes.followKeypad())) {
            return KeySet.NONE;
        }
        KeySet keys = (hasMarks ? marks : changes).keys();
        // A cell that was full in most tries has no steady spot, but it is a place as well.
        return evidence.observations().stream()
                .filter(seen -> seen.distinct().hasAny(keys) && !seen.echo())
                .map(Observation::distinct)
                .reduce(keys, KeySet::plus);
    }

    private KeySet keys() {
        return KeySet.of(spots.keySet());
    }

    private static long countNear(Spot spot, List<Spot> others) {
        return others.stream().filter(other -> other.distanceTo(spot) < APART).count();
    }

    private static boolean isLayoutOfArrows(KeySet keys) {
        return KeyLayout.USUAL.stream()
                .map(layout -> KeySet.of(layout.keys().values()))
                .anyMatch(arrows -> arrows.size() == 4 && keys.hasAll(arrows) && keys.size() < arrows.size() + 3);
    }

    /** Whether the spots lie as the keys do on the keypad. */
    private boolean followKeypad() {
        for (Map.Entry<Integer, Spot> one : spots.entrySet()) {
            for (Map.Entry<Integer, Spot> other : spots.entrySet()) {
                int first = Keypads.LAYOUT.indexOf(one.getKey());
                int second = Keypads.LAYOUT.indexOf(other.getKey());
                if ((first % 4 < second % 4
                                && one.getValue().x() >= other.getValue().x())
                        || (first / 4 < second / 4
                                && one.getValue().y() >= other.getValue().y())) {
                    return false;
                }
            }
        }
        return true;
    }
}
