package chip8.session.input;

import chip8.core.spec.Keypads;
import chip8.rom.Choices;
import chip8.rom.Role;
import chip8.rom.Setup;
import chip8.rom.controls.FoundControls;
import chip8.rom.controls.GameControls;
import chip8.store.RoleControls;
import chip8.store.Setting;
import chip8.store.Settings;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The CHIP-8 key that each control presses in one game. Controls go by the names that settings store.
 *
 * <p>From weakest to strongest: the keypad's block, the roles that detection found, the user's keys for all games, the roles that the user
 * or the database gave this game, and the user's keys for this game.
 */
public final class KeyMap {

    /** How the name of every gamepad button begins. */
    public static final String PAD_PREFIX = "Pad ";

    /** The block of a keyboard that stands for the keypad, row by row. */
    private static final String KEYPAD_BLOCK = "1234QWERASDFZXCV";

    /** The digits of the number pad, in the places of the keys 0 to 9 of CHIP-8X's second keypad. */
    private static final String SECOND_KEYPAD_DIGITS = "0789456123";

    private final GameControls game;
    private final RoleControls roleControls;
    private final Map<String, Integer> ownKeys;
    private final Map<String, Integer> keys = keypadControls();

    public KeyMap(Settings settings, Setup setup, FoundControls found) {
        game = GameControls.of(setup, found);
        roleControls = settings.get(Setting.ROLE_CONTROLS);
        ownKeys = new TreeMap<>(setup.choices().keys());
        if (setup.platform().hasSecondKeypad()) {
            for (int key = 0; key < SECOND_KEYPAD_DIGITS.length(); key++) {
                keys.put("Num " + SECOND_KEYPAD_DIGITS.charAt(key), Keypads.KEYS + key);
            }
        }
        // In a game for one, the second gamepad is not listed, and so follows the first.
        Stream.of(Role.values())
                .filter(role -> game.hasSecondPlayer() || !role.isSecondPlayers())
                .forEach(this::bind);
        keys.putAll(settings.get(Setting.KEYS));
        setup.choices().roles().keySet().forEach(this::bind);
        keys.putAll(ownKeys);
    }

    /** The controls that press the same CHIP-8 key in every game, whatever its role. */
    public static Map<String, Integer> fixedKeys(Settings settings) {
        Map<String, Integer> fixed = keypadControls();
        for (Role role : Role.values()) {
            settings.get(Setting.ROLE_CONTROLS).of(role).forEach(fixed::remove);
        }
        fixed.putAll(settings.get(Setting.KEYS));
        return fixed;
    }

    private static Map<String, Integer> keypadControls() {
        Map<String, Integer> keys = new HashMap<>(Map.of("Pad X", 0xA, "Pad Y", 0xB));
        for (int place = 0; place < Keypads.LAYOUT.size(); place++) {
            keys.put(KEYPAD_BLOCK.substring(place, place + 1), Keypads.LAYOUT.get(place));
        }
        return keys;
    }

    private void bind(Role role) {
        roleControls.of(role).forEach(control -> keys.put(control, game.keyOf(role)));
    }

    public GameControls game() {
        return game;
    }

    /** The roles that the game has, in their usual order. */
    public List<Role> roles() {
        return Stream.of(Role.values())
                .filter(role -> keyOf(role) != Choices.UNBOUND)
                .toList();
    }

    /** {@link Choices#UNBOUND} if the game does not have the role. */
    public int keyOf(Role role) {
        return game.roles().getOrDefault(role, Choices.UNBOUND);
    }

    /** The key of a control, or of its stand-in if the control is not listed, or else {@link Choices#UNBOUND}. */
    public int keyOf(String control, String standIn) {
        return keys.getOrDefault(control, keys.getOrDefault(standIn, Choices.UNBOUND));
    }

    /** For each control, its CHIP-8 key or {@link Choices#UNBOUND}. */
    public Map<String, Integer> keys() {
        return Map.copyOf(keys);
    }

    /** The controls that press a role's key: the role's own, and then those that were added for this game. */
    public List<String> controlsOf(Role role) {
        int key = keyOf(role);
        return Stream.concat(roleControls.of(role).stream(), ownKeys.keySet().stream())
                .filter(control -> key != Choices.UNBOUND && keyOf(control, control) == key)
                .distinct()
                .toList();
    }

    /** The controls that press a CHIP-8 key, the shortest name first. */
    public List<String> controlsOf(int key) {
        return controlsOf(key, keys);
    }

    public static List<String> controlsOf(int key, Map<String, Integer> keys) {
        return keys.entrySet().stream()
                .filter(entry -> entry.getValue() == key)
                .map(Map.Entry::getKey)
                .sorted(Comparator.comparing(String::length).thenComparing(name -> name))
                .toList();
    }

    /** The one key of the keyboard to name for a role. */
    public Optional<String> keyboardKeyOf(Role role) {
        if (keyOf(role) == Choices.UNBOUND) {
            return Optional.empty();
        }
        return Stream.concat(controlsOf(role).stream(), controlsOf(keyOf(role)).stream())
                .filter(control -> !isOnGamepad(control))
                .findFirst();
    }

    public static boolean isOnGamepad(String control) {
        return control.startsWith(PAD_PREFIX);
    }
}
