package chip8.store;

import chip8.core.Platform;
import chip8.core.Platforms;
import chip8.core.Quirk;
import chip8.core.QuirkValue;
import chip8.core.Speed;
import chip8.core.spec.Timing;
import chip8.core.text.Hex;
import chip8.core.text.Names;
import chip8.io.Json;
import chip8.io.Numbers;
import chip8.rom.Choices;
import chip8.rom.SettingNames;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** {@link Choices} as choices.json and a state hold them. docs/files.md describes the entries. */
record StoredChoices(
        @Nullable String platform,
        @Nullable Integer hz,
        @Nullable Integer ipf,
        @Nullable String timing,
        @Nullable String font,
        @Nullable Integer start,
        @Nullable JsonElement rotation,
        @Nullable JsonElement colors,
        Map<String, String> quirks,
        JsonElement keys,
        @Nullable JsonElement roles) {

    private static final int COLORS = 4;

    static Choices read(JsonObject from) {
        JsonObject entries = new JsonObject();
        from.asMap().forEach(entries::add);
        if (entries.has("hz")) {
            // It overrules "ipf", so even a wrong "ipf" is no damage.
            entries.remove("ipf");
        }
        return StoredJson.bind(entries, StoredChoices.class).toChoices();
    }

    static void write(JsonObject into, Choices choices) {
        // A choice that was undone is written by leaving it out.
        List.of("platform", "hz", "ipf", "timing", "font", "start", "rotation", "colors", "roles")
                .forEach(into::remove);
        StoredJson.put(into, of(choices));
    }

    private static StoredChoices of(Choices choices) {
        Speed speed = choices.speed();
        Map<String, String> quirks = new LinkedHashMap<>();
        new TreeMap<>(choices.quirks()).forEach((quirk, value) -> quirks.put(quirk.toString(), value.toString()));
        // A speed says by itself that instructions are counted.
        Timing timing = speed != null && choices.timing() == Timing.INSTRUCTIONS ? null : choices.timing();
        return new StoredChoices(
                choices.platform() == null ? null : choices.platform().toString(),
                speed != null && !speed.eachFrame() ? speed.instructions() : null,
                speed != null && speed.eachFrame() ? speed.instructions() : null,
                timing == null ? null : SettingNames.of(timing),
                choices.font() == null ? null : SettingNames.of(choices.font()),
                choices.start(),
                choices.rotation() == null ? null : new JsonPrimitive(choices.rotation()),
                choices.colors().isEmpty()
                        ? null
                        : StoredJson.tree(choices.colors().stream()
                                .map(rgb -> "#" + Hex.digits(rgb, 6))
                                .toList()),
                quirks,
                StoredKeys.write(choices.keys()),
                choices.roles().isEmpty() ? null : StoredKeys.writeRoles(choices.roles()));
    }

    private Choices toChoices() {
        Choices choices = Choices.NONE
                .withPlatform(platform == null ? null : Platform.named(platform))
                .withSpeed(speed())
                .withFont(SettingNames.fontOrOcto(font))
                .withStart(
                        start == null
                                ? null
                                : Numbers.parseInt(
                                        start.toString(), 0, Platforms.largest().memorySize() - 1))
                .withRoles(roles == null ? Map.of() : StoredKeys.readRoles(roles))
                .withRotation(
                        rotation == null
                                ? null
                                : Names.choose("rotation", Json.text(rotation), List.of(0, 90, 180, 270)))
                .withColors(Json.texts(colors).stream()
                        .limit(COLORS)
                        .map(color -> Numbers.parseInt(color.replace("#", "0x"), 0, 0xFFFFFF))
                        .toList())
                .withKeys(StoredKeys.read(keys));
        for (Map.Entry<String, String> quirk : quirks.entrySet()) {
            choices = choices.withQuirk(QuirkValue.named(Quirk.named(quirk.getKey()), quirk.getValue()));
        }
        return timing == null ? choices : choices.withTiming(SettingNames.timing(timing));
    }

    private @Nullable Speed speed() {
        if (hz != null) {
            return Speed.perSecond(hz);
        }
        return ipf == null ? null : Speed.perFrame(ipf);
    }
}
