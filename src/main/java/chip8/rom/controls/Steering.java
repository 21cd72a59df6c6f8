package chip8.rom.controls;

import chip8.core.spec.Keypads;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the keys that steer each player, from the movements that were seen and from the layouts that games usually have. */
final class Steering {
    /** The least agreement at which movement alone gives a key a direction. */
    private static final double CONVINCING = 0.3;

    /** What it counts that a key has its usual place, beside its opposite. */
    private static final double USUAL_PAIR = 0.45;

    /** Scrolling and animation often look like a move in the wrong direction, so that counts for little. */
    private static final double WORST_DOUBT = -0.2;

    private static final double SURE = 0.5;

    /** A game that reads more keys than this uses them as digits or letters. */
    private static final int MOST_BUTTONS = 11;

    private final Evidence evidence;
    private final boolean madeWithOcto;
    private final Candidate first;
    private final Map<Direction, Integer> second;

    /** Keys for directions, and how well they fit the evidence. */
    private record Candidate(
            Map<Direction, Integer> keys,
            double score,
            @Nullable KeyLayout layout) {}

    Steering(Evidence evidence, boolean madeWithOcto) {
        this.evidence = evidence;
        this.madeWithOcto = madeWithOcto;
        Candidate best = bestCandidate();
        Map<Direction, Integer> own = withIdleDirections(best, List.of());
        Map<Direction, Integer> seen =
                withIdleDirections(new Candidate(secondPlayer(own.values()), 0, null), own.values());
        Map<Direction, Integer> other = hasPair(seen) ? seen : Map.of();
        // Without a usual layout to tell, the first player is the one whose keys the game reads first.
        boolean swapped = best.layout() == null
                && other.size() >= own.size()
                && !other.isEmpty()
                && firstHandler(other) < firstHandler(own);
        first = new Candidate(swapped ? other : own, best.score(), best.layout());
        second = swapped ? own : other;
    }

    Map<Direction, Integer> firstPlayer() {
        return first.keys();
    }

    Map<Direction, Integer> secondPlayer() {
        return second;
    }

    /** Whether a player's keys were seen to move a sprite, and do not merely fit a layout. */
    boolean wasSeen(Map<Direction, Integer> player) {
        return player.entrySet().stream()
                .anyMatch(entry -> evidence.agreement(entry.getValue(), entry.getKey()) > 0
                        || evidence.agreement(entry.getValue(), entry.getKey().opposite()) > 0);
    }

    /** The usual layout that the first player's keys follow, if any. */
    @Nullable
    KeyLayout layout() {
        return first.layout();
    }

    private int firstHandler(Map<Direction, Integer> keys) {
        return keys.values().stream().mapToInt(evidence::handler).min().orElse(0);
    }

    /**
     * A key moves nothing if its sprite goes that way already, or stands at a wall. It gives itself away by setting the same register as
     * its opposite.
     */
    private Map<Direction, Integer> withIdleDirections(Candidate player, Collection<Integer> taken) {
        Map<Direction, Integer> keys = new EnumMap<>(Direction.class);
        keys.putAll(player.keys());
        List<Integer> actions =
                player.layout() == null ? List.of() : player.layout().actions();
        player.keys().forEach((direction, known) -> {
            KeySet alike = evidence.read()
                    .filter(key -> !keys.containsValue(key)
                            && !taken.contains(key)
                            && !actions.contains(key)
                            && evidence.registers(key) != 0
                            && evidence.registers(key) == evidence.registers(known)
                            && 2 * evidence.timesVisible(key) < evidence.effects(key));
            if (alike.size() == 1) {
                keys.putIfAbsent(direction.opposite(), alike.iterator().next());
            }
        });
        return keys;
    }

    private Candidate bestCandidate() {
        Candidate best = new Candidate(Map.of(), 0, null);
        List<Candidate> candidates = new ArrayList<>();
        // Among all 16 keys, any layout can be found; only the commonest are then worth believing.
        (usesWholeKeypad() ? KeyLayout.COMMONEST : KeyLayout.USUAL)
                .forEach(layout -> candidates.add(fromLayout(layout)));
        for (int key = 0; key < Keypads.KEYS; key++) {
            int leader = key;
            candidates.add(completed(Map.of(), 0, null, other -> belongTogether(leader, other)));
        }
        for (Candidate candidate : candidates) {
            // One direction alone is a button, such as a jump.
            best = hasPair(candidate.keys()) && standsOut(candidate) && candidate.score() > best.score()
                    ? candidate
                    : best;
        }
        return best;
    }

    /** The layout's keys that the game reads. One that was not seen to move anything its way yields to a key that was. */
    private Candidate fromLayout(KeyLayout layout) {
        Map<Direction, Integer> proven = new EnumMap<>(Direction.class);
        Map<Direction, Integer> all = new EnumMap<>(Direction.class);
        double score = 0;
        boolean isView = movesTheWorld(layout);
        for (Direction direction : Direction.values()) {
            int key = layout.key(direction);
            if (evidence.read().has(key)) {
                double agreement = Math.max(
                        isView ? evidence.agreement(key, direction.opposite()) : WORST_DOUBT,
                        evidence.agreement(key, direction));
                int opposite = layout.key(direction.opposite());
                boolean paired = evidence.areReadTogether(key, opposite) && !moveOthersAlike(key, opposite);
                score += (agreement + (paired ? USUAL_PAIR : USUAL_PAIR / 4) * likelihood(layout)) * weight(key);
                all.put(direction, key);
                if (paired || agreement > CONVINCING) {
                    proven.put(direction, key);
                }
            }
        }
        Candidate completed = completed(
                proven, score, layout, key -> proven.values().stream().anyMatch(own -> belongTogether(own, key)));
        all.values().removeAll(completed.keys().values());
        all.putAll(completed.keys());
        return new Candidate(all, completed.score(), layout);
    }

    /** Whether two keys move different sprites the same way, as those of two players do. */
    private boolean moveOthersAlike(int key, int other) {
        return evidence.kinship(key, other) < 0
                && Stream.of(Direction.values())
                        .anyMatch(direction -> evidence.agreement(key, direction) > CONVINCING
                                && evidence.agreement(other, direction) > CONVINCING);
    }

    /** Octo's layout was rare before Octo, and the others have been since. */
    private double likelihood(KeyLayout layout) {
        return layout.equals(KeyLayout.OCTO) == madeWithOcto ? 1 : 0.7;
    }

    /** No game swaps a layout's left and right. Where sprites say so, the keys turn a view, and the world moves the other way. */
    private boolean movesTheWorld(KeyLayout layout) {
        int left = layout.key(Direction.LEFT);
        int right = layout.key(Direction.RIGHT);
        return left >= 0
                && evidence.agreement(left, Direction.RIGHT) > 0
                && evidence.agreement(right, Direction.LEFT) > 0;
    }

    private double weight(int key) {
        return usesWholeKeypad() ? evidence.importance(key) : Math.max(0.5, evidence.importance(key));
    }

    private boolean usesWholeKeypad() {
        return evidence.read().size() > MOST_BUTTONS;
    }

    /** Among all keys, those that steer must have moved a sprite, or have mattered more often than the rest. */
    private boolean standsOut(Candidate candidate) {
        KeySet keys = KeySet.of(candidate.keys().values());
        return !usesWholeKeypad()
                || meanEffects(keys) > 1.5 * meanEffects(evidence.read().minus(keys))
                || candidate.keys().entrySet().stream()
                                .filter(entry -> evidence.agreement(entry.getValue(), entry.getKey()) > CONVINCING)
                                .count()
                        >= 2;
    }

    private double meanEffects(KeySet keys) {
        return keys.stream().mapToInt(evidence::effects).average().orElse(0);
    }

    private static boolean hasPair(Map<Direction, Integer> keys) {
        return keys.keySet().stream().anyMatch(direction -> keys.containsKey(direction.opposite()));
    }

    /** Whether two keys move the same sprite. At an edge only one of two opposite keys can, so those need less proof. */
    private boolean belongTogether(int key, int other) {
        int kinship = evidence.kinship(key, other);
        return kinship > 0
                || (kinship == 0
                        && evidence.areReadTogether(key, other)
                        && Stream.of(Direction.values())
                                .anyMatch(direction -> evidence.agreement(key, direction) > CONVINCING
                                        && evidence.agreement(other, direction.opposite()) > CONVINCING));
    }

    /** Gives each direction that is still open the allowed key that most surely moves a sprite that way. */
    private Candidate completed(
            Map<Direction, Integer> given, double givenScore, @Nullable KeyLayout layout, IntPredicate allowed) {
        Map<Direction, Integer> keys = new EnumMap<>(Direction.class);
        keys.putAll(given);
        double score = givenScore;
        for (Direction direction : Direction.values()) {
            int best = -1;
            double most = CONVINCING;
            for (int key = 0; key < Keypads.KEYS && !given.containsKey(direction); key++) {
                if (allowed.test(key) && !keys.containsValue(key) && evidence.agreement(key, direction) > most) {
                    best = key;
                    most = evidence.agreement(key, direction);
                }
            }
            if (best >= 0) {
                keys.put(direction, best);
                score += most * weight(best);
            }
        }
        return new Candidate(keys, score, layout);
    }

    /** Keys that move another sprite than the first player's, in two opposite directions, or as one of the first player's does. */
    private Map<Direction, Integer> secondPlayer(Collection<Integer> first) {
        Map<Direction, Integer> keys = completed(
                        Map.of(),
                        0,
                        null,
                        key -> !first.contains(key) && first.stream().noneMatch(own -> belongTogether(own, key)))
                .keys();
        Map<Direction, Integer> sure = new HashMap<>(keys);
        sure.entrySet().removeIf(entry -> evidence.agreement(entry.getValue(), entry.getKey()) < SURE);
        boolean mirrorsFirst =
                sure.values().stream().anyMatch(key -> first.stream().anyMatch(own -> moveOthersAlike(own, key)));
        return (hasPair(sure) || mirrorsFirst) && first.stream().anyMatch(evidence::movesAnything) ? keys : Map.of();
    }
}
