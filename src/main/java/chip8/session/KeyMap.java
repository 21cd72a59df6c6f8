package chip8.session;

import chip8.rom.Choices;
import chip8.rom.controls.FoundControls;
import chip8.rom.controls.GameControls;
import chip8.store.Setting;
import chip8.store.Settings;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The CHIP-8 key that each control presses. Controls go by the names that settings store. */
public final class KeyMap {
    /** The COSMAC VIP's keypad, row by row. */
    public static final List<Integer> KEYPAD = List.of(1, 2, 3, 0xC, 4, 5, 6, 0xD, 7, 8, 9, 0xE, 0xA, 0, 0xB, 0xF);

    public static final KeyMap DEFAULTS = defaults();

    /** The block of a keyboard that stands for the keypad, row by row. */
    private static final String KEYPAD_BLOCK = "1234QWERASDFZXCV";

    private final Map<String, Integer> keys;

    private KeyMap(Map<String, Integer> keys) {
        this.keys = keys;
    }

    private static KeyMap defaults() {
        Map<String, Integer> keys = new HashMap<>();
        keys.putAll(Map.of("Up", 5, "Left", 7, "Down", 8, "Right", 9, "Space", 6));
        keys.putAll(Map.of("Pad Up", 5, "Pad Left", 7, "Pad Down", 8, "Pad Right", 9));
        keys.putAll(Map.of("Pad A", 6, "Pad B", 4, "Pad X", 0xA, "Pad Y", 0xB));
        for (int place = 0; place < KEYPAD.size(); place++) {
            keys.put(KEYPAD_BLOCK.substring(place, place + 1), KEYPAD.get(place));
        }
        return new KeyMap(keys);
    }

    /** The user's keys over the defaults. */
    public static KeyMap general(Settings settings) {
        return DEFAULTS.with(settings.get(Setting.KEYS));
    }

    /** The game's own keys over the general ones. */
    public static KeyMap forGame(Settings settings, LoadedGame game) {
        return general(settings)
                .with(GameControls.of(game.setup(), FoundControls.NONE).ownBindings());
    }

    KeyMap with(Map<String, Integer> overrides) {
        Map<String, Integer> merged = new HashMap<>(keys);
        merged.putAll(overrides);
        return new KeyMap(merged);
    }

    /** The key of a control, or of its stand-in if the control is not listed, or else {@link Choices#UNBOUND}. */
    public int keyOf(String control, String standIn) {
        return keys.getOrDefault(control, keys.getOrDefault(standIn, Choices.UNBOUND));
    }

    /** The controls that press a CHIP-8 key, the shortest name first. */
    public List<String> controlsOf(int key) {
        return keys.entrySet().stream()
                .filter(entry -> entry.getValue() == key)
                .map(Map.Entry::getKey)
                .sorted(Comparator.comparing(String::length).thenComparing(name -> name))
                .toList();
    }
}
