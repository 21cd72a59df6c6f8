package chip8.rom.controls;

import static java.util.Objects.requireNonNull;

import chip8.core.spec.Keypads;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** What the experiments have shown of each key, taken together. */
final class Evidence {
    /** One key may act a few steps later than another, when the sprite has moved on by so many pixels. */
    private static final int SAME_PLACE = 8;

    private final List<Observation> observations;
    private final int[] effects = new int[Keypads.KEYS];
    private final Map<Direction, int[]> moves = new EnumMap<>(Direction.class);
    private final KeySet onlyInCode;
    private KeySet read;

    Evidence(List<Observation> observations) {
        this(observations, KeySet.NONE);
    }

    private Evidence(List<Observation> observations, KeySet onlyInCode) {
        this.observations = observations;
        this.onlyInCode = onlyInCode;
        read = onlyInCode;
        for (Direction direction : Direction.values()) {
            moves.put(direction, new int[Keypads.KEYS]);
        }
        for (Observation seen : observations) {
            if (seen.echo()) {
                continue;
            }
            // A game that asks about every key is only waiting for any of them.
            read = read.plus(seen.special())
                    .plus(seen.polled().size() > Keypads.KEYS - 2 ? KeySet.NONE : seen.polled());
            for (int key : seen.special()) {
                effects[key]++;
                Motion motion = seen.motion(key);
                // Where only a key or two count, what moves may be a title that makes way.
                boolean opensScreen = seen.special().size() == 2
                        && requireNonNull(seen.answers().get(key)).upheaval() != Observation.Upheaval.NONE;
                if (motion != null && seen.special().size() > 1 && !opensScreen) {
                    requireNonNull(moves.get(motion.direction()))[key]++;
                }
            }
        }
    }

    /** In the order of play. */
    List<Observation> observations() {
        return observations;
    }

    /** In how many experiments the key did what other keys did not. */
    int effects(int key) {
        return effects[key];
    }

    KeySet read() {
        return read;
    }

    /** From 1 if the key always moved a sprite this way, to -1 if always another way. A few experiments count for less. */
    double agreement(int key, Direction direction) {
        double own = share(key, direction);
        // Where many keys do the same, as when each types a digit and moves the cursor on, none of them steers.
        int alike = KeySet.where(other -> share(other, direction) > own / 2).size();
        return own > 0 && alike > 3 ? own / alike : own;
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
        for (Observation seen : observations) {
            Motion one = seen.motion(key);
            Motion two = seen.motion(other);
            if (one != null && two != null) {
                kinship += one.from().distanceTo(two.from()) <= SAME_PLACE ? 1 : -1;
            }
        }
        return kinship;
    }

    /** Whether the game asked about both at one moment. Keys that are known from its code alone are taken to be. */
    boolean areReadTogether(int key, int other) {
        KeySet both = KeySet.of(List.of(key, other));
        return both.size() == 2
                && read.hasAll(both)
                && (onlyInCode.hasAny(both)
                        || observations.stream()
                                .anyMatch(seen ->
                                        seen.special().plus(seen.polled()).hasAll(both)));
    }

    long timesVisible(int key) {
        return observations.stream().filter(seen -> seen.visible().has(key)).count();
    }

    /** With the keys that the game's code names, though play never came to them. */
    Evidence with(KeySet inCode) {
        return new Evidence(observations, inCode.minus(read));
    }

    boolean movesAnything(int key) {
        return observations.stream().anyMatch(seen -> seen.motion(key) != null);
    }

    /** Where the key's own code most often begins, or -1. */
    int handler(int key) {
        return commonest(key, Observation.Answer::handler, -1);
    }

    /** A bit for each register that the key's own code most often writes first. */
    int registers(int key) {
        return commonest(key, Observation.Answer::registers, 0);
    }

    private int commonest(int key, Function<Observation.Answer, Integer> fact, int otherwise) {
        List<Integer> all = answers(key).stream().map(fact).toList();
        return all.stream()
                .max(Comparator.comparingInt(one -> Collections.frequency(all, one)))
                .orElse(otherwise);
    }

    /** What the key did, each time that it ran code of its own. */
    List<Observation.Answer> answers(int key) {
        return observations.stream()
                .filter(seen -> seen.special().has(key))
                .map(seen -> requireNonNull(seen.answers().get(key)))
                .toList();
    }
}
