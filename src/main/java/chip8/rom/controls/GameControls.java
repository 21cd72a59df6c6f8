package chip8.rom.controls;

import chip8.core.spec.Keypads;
import chip8.core.text.Hex;
import chip8.rom.Choices;
import chip8.rom.Decision;
import chip8.rom.GameSetting;
import chip8.rom.Role;
import chip8.rom.Setup;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** A game's controls from all sources. The user's choices, the file and the database come first, and detection fills what they leave open. */
public final class GameControls {
    private static final List<Role> DIRECTIONS = List.of(Role.UP, Role.DOWN, Role.LEFT, Role.RIGHT);

    private final Setup setup;
    private final FoundControls found;
    private final Map<Role, Integer> roles = new EnumMap<>(Role.class);
    private boolean anyDetected;

    private GameControls(Setup setup, FoundControls found) {
        this.setup = setup;
        this.found = found;
        Map<Role, Integer> given = setup.choices().roles();
        roles.putAll(given);
        found.roles().forEach((role, key) -> {
            if (!given.containsKey(role) && !given.containsValue(key)) {
                roles.put(role, key);
                anyDetected = true;
            }
        });
        roles.values()
                .removeIf(
                        key -> key == Choices.UNBOUND || key >= setup.platform().keyCount());
        if (Keypads.onFirst(found.keysRead()) != found.keysRead()) {
            seatSecondPlayer();
        }
    }

    /** The experiments press only the first keypad. A game that reads the second is taken to use both alike. */
    private void seatSecondPlayer() {
        for (Role role : Role.values()) {
            if (role.isSecondPlayers()
                    && !setup.choices().roles().containsKey(role)
                    && roles.containsKey(role.ofFirstPlayer())) {
                roles.put(role, onSecondKeypad(role));
            }
        }
    }

    private int onSecondKeypad(Role role) {
        int first = keyOf(role.ofFirstPlayer());
        return first == Choices.UNBOUND ? first : Keypads.KEYS + first % Keypads.KEYS;
    }

    public static GameControls of(Setup setup, FoundControls found) {
        return new GameControls(setup, found);
    }

    public InputStyle style() {
        return Integer.bitCount(found.keysRead()) > 8 ? InputStyle.KEYPAD : InputStyle.ROLES;
    }

    /** The CHIP-8 key of each role that the game has. */
    public Map<Role, Integer> roles() {
        return Collections.unmodifiableMap(roles);
    }

    /** A bit for each key that the game is known to read. */
    public int keysRead() {
        return roles.values().stream().mapToInt(key -> 1 << key).reduce(found.keysRead(), (all, bit) -> all | bit);
    }

    /**
     * What a role's controls press, or {@link Choices#UNBOUND}. A role that the game was not seen to have keeps its usual key where
     * that can do no harm: the game may read it later on, or wait for any key.
     */
    public int keyOf(Role role) {
        Integer key = roles.get(role);
        if (key != null) {
            return key;
        }
        boolean takenAway = setup.choices().roles().containsKey(role);
        if (role.isSecondPlayers() && setup.platform().hasSecondKeypad() && !takenAway) {
            return onSecondKeypad(role);
        }
        boolean meansSomethingElse = role.usualKey() != Choices.UNBOUND && (keysRead() >> role.usualKey() & 1) != 0;
        boolean isStrayArrow = DIRECTIONS.contains(role) && !hasUsualDirections();
        return takenAway || meansSomethingElse || isStrayArrow ? Choices.UNBOUND : role.usualKey();
    }

    private boolean hasUsualDirections() {
        return DIRECTIONS.stream().allMatch(role -> roles.getOrDefault(role, role.usualKey()) == role.usualKey());
    }

    public boolean hasSecondPlayer() {
        return setup.platform().hasSecondKeypad() || roles.keySet().stream().anyMatch(Role::isSecondPlayers);
    }

    /** The key of each control that presses a role, and of each that the user has bound for this game. */
    public Map<String, Integer> bindings() {
        return bindings(role -> true);
    }

    /** The same, less the controls that merely keep their usual key. */
    public Map<String, Integer> ownBindings() {
        return bindings(role -> roles.containsKey(role) || keyOf(role) != role.usualKey());
    }

    private Map<String, Integer> bindings(Predicate<Role> wanted) {
        Map<String, Integer> bindings = new TreeMap<>();
        for (Role role : Role.values()) {
            if (wanted.test(role) && (!role.isSecondPlayers() || hasSecondPlayer())) {
                role.controls().forEach(control -> bindings.put(control, keyOf(role)));
            }
        }
        bindings.putAll(setup.choices().keys());
        return bindings;
    }

    /** Each source that had a say, the strongest first. */
    public String reason() {
        Set<String> reasons = new LinkedHashSet<>();
        if (!setup.choices().keys().isEmpty()) {
            reasons.add(setup.reason(GameSetting.KEYS));
        }
        if (!setup.choices().roles().isEmpty()) {
            reasons.add(setup.reason(GameSetting.ROLES));
        }
        if (anyDetected || reasons.isEmpty()) {
            reasons.add(found.reason());
        }
        return String.join("; the rest ", reasons);
    }

    /** For {@code info}: each role under the name of its keyboard key, and the user's own bindings. */
    public Decision decision() {
        Map<String, Integer> shown = new LinkedHashMap<>();
        roles.forEach((role, key) -> shown.put(role.controls().get(0), key));
        shown.putAll(new TreeMap<>(setup.choices().keys()));
        String text = shown.entrySet().stream()
                .map(entry -> entry.getKey() + "="
                        + (entry.getValue() == Choices.UNBOUND ? "none" : Hex.digits(entry.getValue(), 1)))
                .collect(Collectors.joining(", "));
        return new Decision(GameSetting.KEYS, text.isEmpty() ? "the usual" : text, reason());
    }
}
