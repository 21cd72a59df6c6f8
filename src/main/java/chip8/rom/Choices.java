package chip8.rom;

import chip8.core.Platform;
import chip8.core.Quirk;
import chip8.core.QuirkValue;
import chip8.core.Speed;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The settings that one source has an opinion on; the others are null or empty.
 *
 * @param colors RGB for pixel values 0 to 3
 * @param rotation degrees clockwise
 * @param keys for the name of a key or gamepad button, its CHIP-8 key, or {@link #UNBOUND}
 */
public record Choices(
        @Nullable Platform platform,
        Map<Quirk, QuirkValue> quirks,
        @Nullable Speed speed,
        @Nullable Integer start,
        List<Integer> colors,
        @Nullable Integer rotation,
        Map<String, Integer> keys) {
    public static final Choices NONE = new Choices(null, Map.of(), null, null, List.of(), null, Map.of());
    public static final int UNBOUND = -1;

    public Choices {
        quirks = Map.copyOf(quirks);
        colors = List.copyOf(colors);
        keys = Map.copyOf(keys);
    }

    public Choices withPlatform(@Nullable Platform value) {
        return new Choices(value, quirks, speed, start, colors, rotation, keys);
    }

    /** With these values in place of all that it had. */
    public Choices withQuirks(Collection<QuirkValue> values) {
        Map<Quirk, QuirkValue> byQuirk = new HashMap<>();
        values.forEach(value -> byQuirk.put(value.quirk(), value));
        return new Choices(platform, byQuirk, speed, start, colors, rotation, keys);
    }

    public Choices withQuirk(QuirkValue value) {
        return withQuirks(merged(quirks, Map.of(value.quirk(), value)).values());
    }

    public Choices withSpeed(@Nullable Speed value) {
        return new Choices(platform, quirks, value, start, colors, rotation, keys);
    }

    public Choices withStart(@Nullable Integer value) {
        return new Choices(platform, quirks, speed, value, colors, rotation, keys);
    }

    public Choices withColors(List<Integer> value) {
        return new Choices(platform, quirks, speed, start, value, rotation, keys);
    }

    public Choices withRotation(@Nullable Integer value) {
        return new Choices(platform, quirks, speed, start, colors, value, keys);
    }

    public Choices withKeys(Map<String, Integer> value) {
        return new Choices(platform, quirks, speed, start, colors, rotation, value);
    }

    /** These choices where they have an opinion, and the weaker ones elsewhere. */
    public Choices over(Choices weaker) {
        return new Choices(
                platform != null ? platform : weaker.platform,
                merged(weaker.quirks, quirks),
                speed != null ? speed : weaker.speed,
                start != null ? start : weaker.start,
                colors.isEmpty() ? weaker.colors : colors,
                rotation != null ? rotation : weaker.rotation,
                merged(weaker.keys, keys));
    }

    /** The names of the settings that these choices decide. */
    List<String> settings() {
        List<String> names = new ArrayList<>();
        quirks.keySet().forEach(quirk -> names.add(quirk.toString()));
        Map.of(
                        "platform",
                        platform != null,
                        "speed",
                        speed != null,
                        "start",
                        start != null,
                        "colors",
                        !colors.isEmpty(),
                        "rotation",
                        rotation != null,
                        "keys",
                        !keys.isEmpty())
                .forEach((name, decided) -> {
                    if (decided) {
                        names.add(name);
                    }
                });
        return names;
    }

    private static <K, V> Map<K, V> merged(Map<K, V> weaker, Map<K, V> stronger) {
        Map<K, V> all = new HashMap<>(weaker);
        all.putAll(stronger);
        return all;
    }

    /** These choices, less the platform, speed and quirks on which the others have an opinion. */
    public Choices without(Choices others) {
        Map<Quirk, QuirkValue> rest = new HashMap<>(quirks);
        rest.keySet().removeAll(others.quirks.keySet());
        return withPlatform(others.platform == null ? platform : null)
                .withSpeed(others.speed == null ? speed : null)
                .withQuirks(rest.values());
    }
}
