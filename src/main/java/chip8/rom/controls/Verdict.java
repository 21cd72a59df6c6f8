package chip8.rom.controls;

import chip8.core.spec.Keypads;
import chip8.core.text.Hex;
import chip8.rom.Role;
import chip8.rom.Setup;
import chip8.rom.pace.Era;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Decides from the evidence how a game is played, and gives its keys their roles. */
final class Verdict {
    /** A game that reads more keys than this, and steers with none, has a key for each of many things. */
    private static final int MOST_BUTTONS = 6;

    private static final int FEWEST_ANSWERS = 3;

    private final boolean madeWithOcto;
    private final KeysInCode inCode;
    private final Evidence evidence;
    private final Steering steering;
    private final KeySet arrows;
    private final KeySet harmful;

    Verdict(Setup setup, Evidence seen) {
        madeWithOcto = Era.of(setup) == Era.OCTO;
        inCode = KeysInCode.of(setup.code());
        // Where play never came to anything that steers, the code may still name its keys.
        Steering inPlay = new Steering(seen, madeWithOcto);
        boolean steers = !inPlay.firstPlayer().isEmpty();
        evidence = steers ? seen : seen.with(inCode.named());
        steering = steers ? inPlay : new Steering(evidence, madeWithOcto);
        arrows = KeySet.of(steering.firstPlayer().values());
        harmful = Buttons.harmful(evidence);
    }

    FoundControls controls() {
        KeySet places = Places.in(evidence);
        if (!places.isEmpty()) {
            return without(
                    InputStyle.KEYPAD,
                    places,
                    "in a trial run, each of the keys " + places + " drew at a place of its own");
        }
        long numbers = count(Observation::takesNumber);
        if (numbers > 0
                && numbers
                        >= count(seen -> !seen.takesNumber()
                                && seen.special().filter(arrows::has).size() > 1)) {
            KeySet digits = evidence.observations().stream()
                    .filter(Observation::takesNumber)
                    .map(Observation::keysOfNumber)
                    .reduce(KeySet.NONE, KeySet::plus);
            return without(
                    InputStyle.DIGITS,
                    digits.plus(evidence.read().size() > 13 ? KeySet.NONE : evidence.read()),
                    "in a trial run, it took keys as numbers");
        }
        KeySet answers = evidence.observations().stream()
                .map(Observation::special)
                .filter(keys -> keys.size() == 1)
                .reduce(KeySet.NONE, KeySet::plus);
        if (answers.minus(inCode.named()).size() >= FEWEST_ANSWERS
                && count(seen -> seen.special().size() > 1) == 0) {
            boolean areDigits = KeySet.DIGITS.hasAll(answers);
            return without(
                    areDigits ? InputStyle.DIGITS : InputStyle.KEYPAD,
                    areDigits ? KeySet.DIGITS : KeySet.ALL,
                    "it waits for one key at a time, as the answer to a question");
        }
        KeySet many =
                evidence.observations().stream().map(Observation::distinct).reduce(evidence.read(), KeySet::plus);
        if (arrows.isEmpty() && many.size() > MOST_BUTTONS) {
            boolean isValue = 2
                            * count(seen -> seen.polled().isEmpty()
                                    && seen.visible().equals(KeySet.ALL)
                                    && seen.distinct().size() > MOST_BUTTONS)
                    > evidence.observations().size();
            return without(
                    isValue || KeySet.DIGITS.hasAll(many) ? InputStyle.DIGITS : InputStyle.KEYPAD,
                    many,
                    "it tells the keys " + many + " apart, and none of them steers");
        }
        return byRoles();
    }

    private long count(Predicate<Observation> test) {
        return evidence.observations().stream().filter(test).count();
    }

    private FoundControls without(InputStyle style, KeySet keys, String reason) {
        return new FoundControls(
                style,
                Map.of(),
                Set.of(),
                keys,
                harmful,
                KeySet.NONE,
                Map.of(),
                Opening.in(evidence, KeySet.NONE, keys),
                true,
                "detected: " + reason);
    }

    private FoundControls byRoles() {
        KeyLayout layout = steering.layout();
        KeyLayout convention =
                layout != null && !layout.actions().isEmpty() ? layout : madeWithOcto ? KeyLayout.OCTO : null;
        Buttons buttons = new Buttons(evidence, steering, convention == null ? List.of() : convention.actions());
        Map<Role, Integer> roles = new EnumMap<>(Role.class);
        Set<Role> guessed = EnumSet.noneOf(Role.class);
        steering.firstPlayer().forEach((direction, key) -> roles.put(direction.role, key));
        steering.secondPlayer().forEach((direction, key) -> roles.put(direction.secondPlayersRole, key));
        List<Integer> own = buttons.ofFirstPlayer();
        if (arrows.isEmpty() && turnBothWays(own)) {
            seat(
                    roles,
                    own.stream()
                            .sorted(Comparator.comparingInt(Keypads.LAYOUT::indexOf))
                            .toList(),
                    Role.LEFT,
                    Role.RIGHT);
            guessed.addAll(roles.keySet());
        } else if (arrows.isEmpty() && own.isEmpty() && evidence.read().size() == 1) {
            seat(roles, evidence.read().minus(harmful).stream().toList(), Role.ACTION);
        } else {
            seat(roles, own, Role.ACTION, Role.SECOND_ACTION);
        }
        seat(roles, buttons.ofSecondPlayer(), Role.PLAYER_2_ACTION, Role.PLAYER_2_SECOND_ACTION);
        if (roles.containsKey(Role.UP) != roles.containsKey(Role.DOWN)) {
            // Without its opposite, it is a jump or a drop.
            roles.putIfAbsent(Role.ACTION, roles.getOrDefault(Role.UP, roles.get(Role.DOWN)));
        }
        roles.forEach((role, key) -> {
            if (!role.isDirection() && evidence.timesVisible(key) == 0) {
                guessed.add(role);
            }
        });
        if (!steering.wasSeen(steering.firstPlayer())) {
            steering.firstPlayer().keySet().forEach(direction -> guessed.add(direction.role));
        }
        boolean isPlayed =
                !evidence.read().isEmpty() || count(seen -> !seen.visible().isEmpty()) > 0;
        return new FoundControls(
                isPlayed ? InputStyle.ROLES : InputStyle.NONE,
                Collections.unmodifiableMap(roles),
                guessed,
                evidence.read(),
                harmful,
                buttons.visibleInPlay().minus(harmful).minus(KeySet.of(roles.values())),
                usualKeys(convention),
                Opening.in(evidence, arrows, arrows.isEmpty() ? KeySet.of(roles.values()) : arrows),
                inCode.readsAny() || isPlayed,
                reason());
    }

    /** Two keys side by side that change one register, and are all that a game has, turn something left and right. */
    private boolean turnBothWays(List<Integer> keys) {
        if (keys.size() != 2 || evidence.read().size() != 2) {
            return false;
        }
        int one = Keypads.LAYOUT.indexOf(keys.get(0));
        int other = Keypads.LAYOUT.indexOf(keys.get(1));
        return one / 4 == other / 4 && evidence.registers(keys.get(0)) == evidence.registers(keys.get(1));
    }

    private static void seat(Map<Role, Integer> roles, List<Integer> keys, Role... seats) {
        for (int index = 0; index < Math.min(keys.size(), seats.length); index++) {
            roles.put(seats[index], keys.get(index));
        }
    }

    /** A game may read these later on. Its arrows get them only if those that were found agree. */
    private Map<Role, Integer> usualKeys(@Nullable KeyLayout convention) {
        Map<Role, Integer> usual = convention == null ? new EnumMap<>(Role.class) : convention.roles();
        if (!steering.firstPlayer().entrySet().stream()
                .allMatch(found -> found.getValue().equals(usual.get(found.getKey().role)))) {
            usual.keySet().retainAll(Set.of(Role.ACTION));
        }
        if (!KeyLayout.OCTO.equals(convention)) {
            // The older layouts were habits, and no tool's rule.
            usual.values().removeIf(key -> !inCode.named().has(key));
        }
        return usual;
    }

    private String reason() {
        if (evidence.read().isEmpty()) {
            return "detected: in a trial run, no key did more than any other";
        }
        KeyLayout layout = steering.layout();
        String moved = steering.firstPlayer().entrySet().stream()
                .filter(entry -> evidence.agreement(entry.getValue(), entry.getKey()) > 0)
                .map(entry -> Hex.digits(entry.getValue(), 1) + " "
                        + entry.getKey().name().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(", "));
        return "detected: it reads " + evidence.read()
                + (layout == null ? "" : ", as in the usual layout " + layout.name())
                + (moved.isEmpty() ? "" : "; in a trial run, keys moved a sprite: " + moved)
                + (harmful.isEmpty() ? "" : "; it restarts or ends on " + harmful);
    }
}
