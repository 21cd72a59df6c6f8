package chip8.rom.format;

import static java.util.Objects.requireNonNullElse;

import chip8.core.Platform;
import chip8.core.Quirk;
import chip8.core.QuirkValue;
import chip8.core.Speed;
import chip8.core.spec.Keypads;
import chip8.core.spec.Timing;
import chip8.io.Json;
import chip8.io.Numbers;
import chip8.rom.Choices;
import chip8.rom.Role;
import chip8.rom.SettingNames;
import chip8.rom.Setup;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The options that our cartridges add for what Octo cannot state. Octo ignores them, and drops them when it saves. All are strings.
 */
public final class ExactOptions {
    private static final String PLATFORM = "chip8Platform";
    private static final String QUIRKS = "chip8Quirks";
    private static final String HZ = "chip8Hz";
    private static final String TIMING = "chip8Timing";
    private static final String ROLES = "chip8Roles";

    static final List<String> NAMES = List.of(PLATFORM, QUIRKS, HZ, TIMING, ROLES);

    private ExactOptions() {}

    /** Whether a cartridge with these options is as we exported it. */
    public static boolean areIn(Map<String, String> options) {
        return options.containsKey(PLATFORM);
    }

    static Map<String, String> of(Setup setup) {
        Map<String, String> options = new LinkedHashMap<>();
        options.put(PLATFORM, setup.platform().toString());
        options.put(QUIRKS, pairs(Stream.of(Quirk.values()), setup.quirks()::get));
        options.put(TIMING, SettingNames.of(setup.timing()));
        if (!setup.speed().eachFrame()) {
            options.put(HZ, Integer.toString(setup.speed().instructions()));
        }
        Map<Role, Integer> roles = setup.choices().roles();
        options.put(ROLES, pairs(roles.keySet().stream().sorted(), roles::get));
        return options;
    }

    /** Only what these choices decide. An empty text stands for an option that would contradict them. */
    static Map<String, String> stating(Choices choices, List<QuirkValue> beyondOcto) {
        Map<String, String> options = new LinkedHashMap<>();
        if (choices.platform() != null) {
            options.put(PLATFORM, choices.platform().toString());
        }
        if (!choices.quirks().isEmpty()) {
            options.put(QUIRKS, pairs(beyondOcto.stream().map(QuirkValue::quirk), choices.quirks()::get));
        }
        Speed speed = choices.speed();
        if (speed != null) {
            options.put(HZ, speed.eachFrame() ? "" : Integer.toString(speed.instructions()));
        }
        if (choices.timing() != null) {
            options.put(
                    TIMING,
                    speed != null && choices.timing() == Timing.INSTRUCTIONS ? "" : SettingNames.of(choices.timing()));
        }
        if (!choices.roles().isEmpty()) {
            options.put(ROLES, pairs(choices.roles().keySet().stream().sorted(), choices.roles()::get));
        }
        return options;
    }

    private static <K> String pairs(Stream<K> names, Function<K, @Nullable Object> values) {
        return names.map(name -> name + "=" + values.apply(name)).collect(Collectors.joining(","));
    }

    static Choices read(Map<String, String> options) {
        Map<Role, Integer> roles = new EnumMap<>(Role.class);
        understood(options, ROLES, ExactOptions::role).forEach(role -> roles.put(role.getKey(), role.getValue()));
        Choices choices = Choices.NONE
                .withPlatform(first(options, PLATFORM, Platform::named))
                .withQuirks(understood(options, QUIRKS, ExactOptions::quirk))
                .withSpeed(first(options, HZ, ExactOptions::hz))
                .withRoles(roles);
        return Choices.NONE
                .withTiming(first(options, TIMING, SettingNames::timing))
                .over(choices);
    }

    /** Why one of these options cannot have this value. */
    static Optional<String> faultOf(String name, String value) {
        try {
            List<String> items = List.of(value.split(",", -1));
            if (name.equalsIgnoreCase(PLATFORM)) {
                Platform.named(value);
            } else if (name.equalsIgnoreCase(TIMING)) {
                SettingNames.timing(value);
            } else if (name.equalsIgnoreCase(HZ)) {
                hz(value);
            } else if (name.equalsIgnoreCase(QUIRKS)) {
                items.forEach(ExactOptions::quirk);
            } else if (name.equalsIgnoreCase(ROLES)) {
                items.forEach(ExactOptions::role);
            }
            return Optional.empty();
        } catch (IllegalArgumentException wrong) {
            return Optional.of(String.valueOf(wrong.getMessage()));
        }
    }

    private static QuirkValue quirk(String pair) {
        return QuirkValue.named(Quirk.named(nameIn(pair)), valueIn(pair));
    }

    private static Speed hz(String text) {
        Integer instructions = Json.number(text, 1, Speed.MAX);
        if (instructions == null) {
            throw new IllegalArgumentException("give the instructions a second, from 1 to " + Speed.MAX);
        }
        return Speed.perSecond(instructions);
    }

    private static Map.Entry<Role, Integer> role(String pair) {
        return Map.entry(Role.named(nameIn(pair)), Numbers.parseInt(valueIn(pair), Choices.UNBOUND, Keypads.KEYS - 1));
    }

    private static String nameIn(String pair) {
        return pair.split("=", 2)[0].strip();
    }

    private static String valueIn(String pair) {
        return pair.substring(pair.indexOf('=') + 1).strip();
    }

    private static <T> @Nullable T first(Map<String, String> options, String name, Function<String, T> parse) {
        return understood(options, name, parse).stream().findFirst().orElse(null);
    }

    /** The items of an option, less those that a later release may have added. */
    private static <T> List<T> understood(Map<String, String> options, String name, Function<String, T> parse) {
        List<T> items = new ArrayList<>();
        for (String item : requireNonNullElse(options.get(name), "").split(",", -1)) {
            try {
                if (!item.isEmpty()) {
                    items.add(parse.apply(item));
                }
            } catch (IllegalArgumentException unknown) {
                // Octo's own options stand in.
            }
        }
        return items;
    }
}
