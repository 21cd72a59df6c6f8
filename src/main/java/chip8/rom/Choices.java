package chip8.rom;

import chip8.core.Platform;
import chip8.core.Quirk;
import chip8.core.QuirkValue;
import chip8.core.Speed;
import chip8.core.spec.Font;
import chip8.core.spec.Timing;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The settings that one source decides; the others are null or empty.
 *
 * @param colors RGB for pixel values 0 to 3
 * @param rotation degrees clockwise
 * @param keys for the name of a key or gamepad button, its CHIP-8 key, or {@link #UNBOUND}
 * @param roles for a role, its CHIP-8 key, or {@link #UNBOUND}
 */
public record Choices(
        @Nullable Platform platform,
        Map<Quirk, QuirkValue> quirks,
        @Nullable Speed speed,
        @Nullable Timing timing,
        @Nullable Font font,
        @Nullable Integer start,
        List<Integer> colors,
        @Nullable Integer rotation,
        Map<String, Integer> keys,
        Map<Role, Integer> roles) {
    public static final Choices NONE =
            new Choices(null, Map.of(), null, null, null, null, List.of(), null, Map.of(), Map.of());
    public static final int UNBOUND = -1;

    public Choices {
        quirks = Map.copyOf(quirks);
        colors = List.copyOf(colors);
        keys = Map.copyOf(keys);
        roles = Map.copyOf(roles);
    }

    public Choices withPlatform(@Nullable Platform value) {
        return new Choices(value, quirks, speed, timing, font, start, colors, rotation, keys, roles);
    }

    /** With these values in place of all that it had. */
    public Choices withQuirks(Collection<QuirkValue> values) {
        Map<Quirk, QuirkValue> byQuirk = new HashMap<>();
        values.forEach(value -> byQuirk.put(value.quirk(), value));
        return new Choices(platform, byQuirk, speed, timing, font, start, colors, rotation, keys, roles);
    }

    public Choices withQuirk(QuirkValue value) {
        return withQuirks(merged(quirks, Map.of(value.quirk(), value)).values());
    }

    /** A speed counts instructions, so it decides the timing too; no speed leaves both open. */
    public Choices withSpeed(@Nullable Speed value) {
        Timing counted = value == null ? null : Timing.INSTRUCTIONS;
        return new Choices(platform, quirks, value, counted, font, start, colors, rotation, keys, roles);
    }

    public Choices withTiming(@Nullable Timing value) {
        return new Choices(platform, quirks, speed, value, font, start, colors, rotation, keys, roles);
    }

    public Choices withFont(@Nullable Font value) {
        return new Choices(platform, quirks, speed, timing, value, start, colors, rotation, keys, roles);
    }

    public Choices withStart(@Nullable Integer value) {
        return new Choices(platform, quirks, speed, timing, font, value, colors, rotation, keys, roles);
    }

    public Choices withColors(List<Integer> value) {
        return new Choices(platform, quirks, speed, timing, font, start, value, rotation, keys, roles);
    }

    public Choices withRotation(@Nullable Integer value) {
        return new Choices(platform, quirks, speed, timing, font, start, colors, value, keys, roles);
    }

    public Choices withKeys(Map<String, Integer> value) {
        return new Choices(platform, quirks, speed, timing, font, start, colors, rotation, value, roles);
    }

    public Choices withRoles(Map<Role, Integer> value) {
        return new Choices(platform, quirks, speed, timing, font, start, colors, rotation, keys, value);
    }

    /** These choices where they decide, and the weaker ones elsewhere. */
    public Choices over(Choices weaker) {
        return new Choices(
                platform != null ? platform : weaker.platform,
                merged(weaker.quirks, quirks),
                speed != null ? speed : weaker.speed,
                timing != null ? timing : weaker.timing,
                font != null ? font : weaker.font,
                start != null ? start : weaker.start,
                colors.isEmpty() ? weaker.colors : colors,
                rotation != null ? rotation : weaker.rotation,
                merged(weaker.keys, keys),
                merged(weaker.roles, roles));
    }

    /** The settings that these choices decide. */
    Set<GameSetting> settings() {
        Map<GameSetting, Boolean> isDecided = Map.of(
                GameSetting.PLATFORM, platform != null,
                GameSetting.SPEED, speed != null,
                GameSetting.TIMING, timing != null,
                GameSetting.FONT, font != null,
                GameSetting.START, start != null,
                GameSetting.COLORS, !colors.isEmpty(),
                GameSetting.ROTATION, rotation != null,
                GameSetting.KEYS, !keys.isEmpty(),
                GameSetting.ROLES, !roles.isEmpty());
        Set<GameSetting> decided = new HashSet<>();
        isDecided.forEach((setting, decides) -> {
            if (decides) {
                decided.add(setting);
            }
        });
        quirks.keySet().forEach(quirk -> decided.add(GameSetting.of(quirk)));
        return decided;
    }

    private static <K, V> Map<K, V> merged(Map<K, V> weaker, Map<K, V> stronger) {
        Map<K, V> all = new HashMap<>(weaker);
        all.putAll(stronger);
        return all;
    }

    /** These choices, less the platform, speed, timing, font and quirks that are the same in the others. */
    public Choices differingFrom(Choices others) {
        return withPlatform(platform == others.platform ? null : platform)
                .withSpeed(Objects.equals(speed, others.speed) ? null : speed)
                .withTiming(timing == others.timing ? null : timing)
                .withFont(font == others.font ? null : font)
                .withQuirks(quirks.values().stream()
                        .filter(value -> !others.quirks.containsValue(value))
                        .toList());
    }

    /** These choices, less the platform, speed, timing, font, start and quirks that the others decide. */
    public Choices without(Choices others) {
        Map<Quirk, QuirkValue> rest = new HashMap<>(quirks);
        rest.keySet().removeAll(others.quirks.keySet());
        return withPlatform(others.platform == null ? platform : null)
                .withSpeed(others.speed == null ? speed : null)
                .withTiming(others.timing == null ? timing : null)
                .withFont(others.font == null ? font : null)
                .withStart(others.start == null ? start : null)
                .withQuirks(rest.values());
    }
}
