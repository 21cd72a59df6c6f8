package chip8.rom.controls;

import static java.util.Objects.requireNonNull;

import chip8.core.spec.Keypads;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** Chooses the keys of the two actions. A key needs a sign on the player, or a convention that speaks for it. */
final class Buttons {
    /** In pixels, between the corners of two sprites. */
    private static final int NEAR = 20;

    /** What share of all that a key shows must be on the player: for the action, and for a second one. */
    private static final double OFTEN = 0.25;

    private static final double MOSTLY = 0.7;
    private static final KeySet TOP_ROW = KeySet.of(Keypads.LAYOUT.subList(0, 4));

    private final Evidence evidence;
    private final KeySet first;
    private final KeySet second;
    private final List<Integer> conventional;

    /** The moments at which the game was being played, and not at a title or a prompt. */
    private final List<Observation> play;

    Buttons(Evidence evidence, Steering steering, List<Integer> conventional) {
        this.evidence = evidence;
        this.conventional = conventional;
        first = KeySet.of(steering.firstPlayer().values());
        second = KeySet.of(steering.secondPlayer().values());
        play = evidence.observations().stream()
                .filter(seen -> !seen.takesNumber()
                        && (first.isEmpty() || seen.special().hasAny(first)))
                .toList();
    }

    /** The keys that restart or end the game, in most of their tries. Where most keys do so, that is how the game is played. */
    static KeySet harmful(Evidence evidence) {
        return KeySet.where(key -> {
            List<Observation> tries = evidence.observations().stream()
                    .filter(seen -> seen.special().has(key) && seen.special().size() > 1)
                    .toList();
            return 2
                            * tries.stream()
                                    .filter(seen -> upsetting(seen).has(key)
                                            && 2 * upsetting(seen).size()
                                                    <= seen.special().size())
                                    .count()
                    > tries.size();
        });
    }

    private static KeySet upsetting(Observation seen) {
        return seen.special().filter(key -> upheavalOf(key, seen).compareTo(Observation.Upheaval.RESTART) >= 0);
    }

    private static Observation.Upheaval upheavalOf(int key, Observation seen) {
        return requireNonNull(seen.answers().get(key)).upheaval();
    }

    /** The likeliest first. */
    List<Integer> ofFirstPlayer() {
        KeySet harmful = harmful(evidence);
        KeySet free = KeySet.ALL.minus(first).minus(second).minus(harmful).filter(key -> !isSecondPlayers(key));
        List<Integer> keys = new ArrayList<>();
        conventional.stream()
                .filter(key -> free.has(key) && triesInPlay(key) > 0)
                .forEach(keys::add);
        for (int key : bestFirst(free.minus(KeySet.of(keys)))) {
            if (showsOn(first, key, keys.isEmpty() ? OFTEN : MOSTLY)) {
                keys.add(key);
            }
        }
        conventional.stream()
                .limit(1)
                .filter(key ->
                        keys.isEmpty() && free.has(key) && evidence.read().has(key))
                .forEach(keys::add);
        // With nothing to steer, a second action must stand beside the first. Otherwise it is the key of a title.
        return keys.stream()
                .filter(key -> !first.isEmpty()
                        || play.stream()
                                .anyMatch(seen -> seen.special().has(key)
                                        && seen.special().has(keys.get(0))))
                .toList();
    }

    /** Beside arrows further down the keypad, its top row is where games keep their menus and options. */
    private List<Integer> bestFirst(KeySet keys) {
        return keys.stream()
                .sorted(Comparator.comparing(
                                (Integer key) -> !first.isEmpty() && !first.hasAny(TOP_ROW) && TOP_ROW.has(key))
                        .thenComparingLong(key -> -signsOn(first, key))
                        .thenComparingLong(key -> -triesInPlay(key)))
                .toList();
    }

    List<Integer> ofSecondPlayer() {
        return KeySet.ALL
                .minus(first)
                .minus(second)
                .minus(harmful(evidence))
                .filter(key -> isSecondPlayers(key) && showsOn(second, key, OFTEN))
                .stream()
                .toList();
    }

    KeySet visibleInPlay() {
        return KeySet.where(key -> play.stream()
                .anyMatch(seen -> seen.special().size() > 1
                        && seen.special().has(key)
                        && seen.visible().has(key)));
    }

    private long triesInPlay(int key) {
        return play.stream().filter(seen -> seen.special().has(key)).count();
    }

    private boolean isSecondPlayers(int key) {
        if (second.isEmpty() || triesInPlay(key) == 0) {
            return false;
        }
        long lead = signsOn(second, key) - signsOn(first, key);
        return lead != 0 ? lead > 0 : distanceInCode(second, key) < distanceInCode(first, key);
    }

    private int distanceInCode(KeySet player, int key) {
        return player.stream()
                .mapToInt(own -> Math.abs(evidence.handler(own) - evidence.handler(key)))
                .min()
                .orElse(0);
    }

    private boolean showsOn(KeySet player, int key, double share) {
        long signs = signsOn(player, key);
        return signs > 0
                && signs
                        >= share
                                * play.stream()
                                        .filter(seen -> seen.visible().has(key))
                                        .count();
    }

    /** Where the player's sprite is not known, any change of the picture counts that leaves the rest of it standing. */
    private long signsOn(KeySet player, int key) {
        return play.stream()
                .filter(seen -> seen.visible().has(key) && seen.special().has(key))
                .filter(seen -> {
                    Observation.Answer answer = requireNonNull(seen.answers().get(key));
                    List<Sprite> own = player.stream()
                            .map(seen::motion)
                            .filter(Objects::nonNull)
                            .map(Motion::from)
                            .toList();
                    if (player.isEmpty()) {
                        return true;
                    }
                    boolean leavesScreen = answer.upheaval() != Observation.Upheaval.NONE
                            && player.stream()
                                    .noneMatch(other -> seen.taken().has(other)
                                            && upheavalOf(other, seen) != Observation.Upheaval.NONE);
                    boolean isKnown = player.stream().anyMatch(evidence::movesAnything);
                    return !leavesScreen
                            && (!isKnown
                                    || answer.sprites().stream()
                                            .anyMatch(sprite ->
                                                    own.stream().anyMatch(it -> it.distanceTo(sprite) <= NEAR)));
                })
                .count();
    }
}
