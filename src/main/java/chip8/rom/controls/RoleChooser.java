package chip8.rom.controls;

import chip8.core.text.Hex;
import chip8.rom.Role;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives keys their roles, from the movements that were seen and from the layouts that games usually have. */
final class RoleChooser {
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
    private final Map<Role, Integer> roles = new EnumMap<>(Role.class);

    /** Keys for directions, and how well they fit the evidence. */
    private record Candidate(
            Map<Direction, Integer> keys,
            double score,
            @Nullable KeyLayout layout) {}

    RoleChooser(Evidence evidence) {
        this.evidence = evidence;
    }

    FoundControls choose() {
        Candidate first = bestCandidate();
        first.keys().forEach((direction, key) -> roles.put(direction.role, key));
        Map<Direction, Integer> second = secondPlayer(first.keys().values());
        second.forEach((direction, key) -> roles.put(direction.secondPlayersRole, key));
        chooseActions(first);
        return new FoundControls(Collections.unmodifiableMap(roles), evidence.keysRead(), reason(first));
    }

    private Candidate bestCandidate() {
        Candidate best = new Candidate(Map.of(), 0, null);
        List<Candidate> candidates = new ArrayList<>();
        // Among all 16 keys, any layout can be found; only the commonest are then worth believing.
        (usesWholeKeypad() ? KeyLayout.COMMONEST : KeyLayout.USUAL)
                .forEach(layout -> candidates.add(fromLayout(layout)));
        for (int key = 0; key < Evidence.KEYS; key++) {
            int leader = key;
            candidates.add(completed(Map.of(), 0, null, other -> belongTogether(leader, other)));
        }
        for (Candidate candidate : candidates) {
            // One direction alone is a button, such as a jump.
            best = hasPair(candidate.keys()) && candidate.score() > best.score() ? candidate : best;
        }
        return best;
    }

    /** The layout's keys that the game reads, unless they were seen to move things another way. */
    private Candidate fromLayout(KeyLayout layout) {
        Map<Direction, Integer> keys = new EnumMap<>(Direction.class);
        double score = 0;

        for (Direction direction : Direction.values()) {
            int key = layout.key(direction);
            if (key >= 0 && evidence.isRead(key)) {
                boolean paired = evidence.isRead(layout.key(direction.opposite()));
                double fit = Math.max(WORST_DOUBT, evidence.agreement(key, direction))
                        + (paired ? USUAL_PAIR : USUAL_PAIR / 4) * weight(key);

                score += fit;
                keys.put(direction, key);
            }
        }
        return completed(keys, score, layout, key -> keys.values().stream().anyMatch(own -> belongTogether(own, key)));
    }

    private double weight(int key) {
        return usesWholeKeypad() ? evidence.importance(key) : Math.max(0.5, evidence.importance(key));
    }

    private boolean usesWholeKeypad() {
        return Integer.bitCount(evidence.keysRead()) > MOST_BUTTONS;
    }

    private static boolean hasPair(Map<Direction, Integer> keys) {
        return keys.keySet().stream().anyMatch(direction -> keys.containsKey(direction.opposite()));
    }

    /** Whether two keys move the same sprite. At an edge only one of two opposite keys can, so those need less proof. */
    private boolean belongTogether(int key, int other) {
        int kinship = evidence.kinship(key, other);
        return kinship > 0
                || (kinship == 0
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
            for (int key = 0; key < Evidence.KEYS && !given.containsKey(direction); key++) {
                if (allowed.test(key) && !keys.containsValue(key) && evidence.agreement(key, direction) > most) {
                    best = key;
                    most = evidence.agreement(key, direction);
                }
            }
            if (best >= 0) {
                keys.put(direction, best);
                score += most;
            }
        }
        return new Candidate(keys, score, layout);
    }

    /** Keys that move another sprite than the first player's, in two opposite directions at least. */
    private Map<Direction, Integer> secondPlayer(Collection<Integer> first) {
        Map<Direction, Integer> keys = completed(
                        Map.of(),
                        0,
                        null,
                        key -> !first.contains(key) && first.stream().noneMatch(own -> belongTogether(own, key)))
                .keys();
        keys.entrySet().removeIf(entry -> evidence.agreement(entry.getValue(), entry.getKey()) < SURE);
        return hasPair(keys) && first.stream().anyMatch(evidence::movesAnything) ? keys : Map.of();
    }

    /** The keys that are left, by how often they did something; the layout's usual ones count for more. */
    private void chooseActions(Candidate directions) {
        List<Integer> usual = directions.layout() == null
                ? List.of(5, 6)
                : directions.layout().actions();
        List<Integer> keys = IntStream.range(0, Evidence.KEYS)
                .boxed()
                .filter(key -> evidence.isRead(key) && !roles.containsValue(key))
                .filter(key -> usual.contains(key) || !usesWholeKeypad())
                .sorted(Comparator.comparingDouble((Integer key) ->
                        -(evidence.effects(key) + 1) * (usual.contains(key) ? 4.0 - usual.indexOf(key) : 1)))
                .toList();
        List<Role> buttons = List.of(Role.ACTION, Role.SECOND_ACTION);
        for (int index = 0; index < Math.min(keys.size(), buttons.size()); index++) {
            roles.put(buttons.get(index), keys.get(index));
        }
        Integer jump = roles.containsKey(Role.DOWN) ? null : roles.get(Role.UP);
        if (jump != null) {
            roles.putIfAbsent(Role.ACTION, jump);
        }
    }

    private String reason(Candidate directions) {
        if (evidence.keysRead() == 0) {
            return "detected: in a trial run, no key did more than any other";
        }
        String read = "detected: it reads "
                + IntStream.range(0, Evidence.KEYS)
                        .filter(evidence::isRead)
                        .mapToObj(key -> Hex.digits(key, 1))
                        .collect(Collectors.joining(" "));
        String moved = directions.keys().entrySet().stream()
                .filter(entry -> evidence.agreement(entry.getValue(), entry.getKey()) > 0)
                .map(entry -> Hex.digits(entry.getValue(), 1) + " "
                        + entry.getKey().name().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(", "));
        return read
                + (directions.layout() == null
                        ? ""
                        : ", as in the usual layout " + directions.layout().name())
                + (moved.isEmpty() ? "" : "; in a trial run, keys moved a sprite: " + moved);
    }
}
