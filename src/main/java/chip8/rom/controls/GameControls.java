package chip8.rom.controls;

import chip8.core.spec.Keypads;
import chip8.rom.Choices;
import chip8.rom.GameSetting;
import chip8.rom.Role;
import chip8.rom.Setup;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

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
        if (!KeySet.ALL.hasAll(found.keysRead())) {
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

    /** A game that the user or the database gave arrows is played with those. */
    public InputStyle style() {
        return DIRECTIONS.stream().anyMatch(roles::containsKey) ? InputStyle.ROLES : found.style();
    }

    public FoundControls found() {
        return found;
    }

    /** Whether nothing but a convention gave the role its key. */
    public boolean isGuessed(Role role) {
        return found.guessed().contains(role) && !setup.choices().roles().containsKey(role);
    }

    KeySet harmful() {
        return found.harmful();
    }

    boolean steers(int key) {
        return key != keyOf(Role.ACTION) && DIRECTIONS.stream().anyMatch(role -> keyOf(role) == key);
    }

    /** Whether these keys hold two opposite directions of the first player. */
    boolean steersWith(KeySet keys) {
        return (keys.has(keyOf(Role.LEFT)) && keys.has(keyOf(Role.RIGHT)))
                || (keys.has(keyOf(Role.UP)) && keys.has(keyOf(Role.DOWN)));
    }

    /** The CHIP-8 key of each role that the game has. */
    public Map<Role, Integer> roles() {
        return Collections.unmodifiableMap(roles);
    }

    /** The keys that are known to matter to the game. */
    public KeySet keysRead() {
        return roles.values().stream().map(key -> new KeySet(1 << key)).reduce(found.keysRead(), KeySet::plus);
    }

    /**
     * What a role's controls press, or {@link Choices#UNBOUND}. A role that the game was not seen to have gets the key that the convention of its
     * tools gives it, unless the game reads that for something else.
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
        int usual = found.usual().getOrDefault(role, Choices.UNBOUND);
        boolean isStrayArrow = DIRECTIONS.contains(role) && !hasUsualDirections();
        return takenAway || keysRead().has(usual) || isStrayArrow ? Choices.UNBOUND : usual;
    }

    private boolean hasUsualDirections() {
        return DIRECTIONS.stream()
                .filter(roles::containsKey)
                .allMatch(role -> Objects.equals(roles.get(role), found.usual().get(role)));
    }

    /**
     * The same for a player that cannot try keys as it goes, and so gives a free button the key of the game's title,
     * or one for where it waits for any.
     */
    public int fixedKeyOf(Role role) {
        Role free = Stream.of(Role.ACTION, Role.SECOND_ACTION)
                .filter(button -> keyOf(button) == Choices.UNBOUND)
                .findFirst()
                .orElse(null);
        if (role != free
                || style() == InputStyle.KEYPAD
                || setup.choices().roles().containsKey(role)) {
            return keyOf(role);
        } else if (style() != InputStyle.ROLES) {
            return role.usualKey();
        }
        KeySet ofTitles =
                found.keysRead().minus(found.spare()).minus(found.harmful()).minus(KeySet.of(roles.values()));
        int forAny = keysRead().has(role.usualKey()) ? Choices.UNBOUND : role.usualKey();
        return ofTitles.stream().max(Integer::compare).orElse(forAny);
    }

    public boolean hasSecondPlayer() {
        return setup.platform().hasSecondKeypad() || roles.keySet().stream().anyMatch(Role::isSecondPlayers);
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
}
