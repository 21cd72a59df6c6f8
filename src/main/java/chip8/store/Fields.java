package chip8.store;

import chip8.core.Cells;
import chip8.core.Platform;
import chip8.core.Quirk;
import chip8.core.QuirkValue;
import chip8.core.Speed;
import chip8.core.text.Hex;
import chip8.core.text.Names;
import chip8.io.Json;
import chip8.io.Numbers;
import chip8.rom.Choices;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Strict readers and writers for the values in stored files. A reader throws {@link IllegalArgumentException}. */
final class Fields {
    private Fields() {}

    static long number(JsonObject from, String name, long min, long max) {
        try {
            return Numbers.parse(Json.text(from.get(name)), min, max);
        } catch (IllegalArgumentException problem) {
            throw new IllegalArgumentException("\"" + name + "\": " + problem.getMessage(), problem);
        }
    }

    static int integer(JsonObject from, String name) {
        return (int) number(from, name, Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    static boolean flag(@Nullable JsonElement value) {
        return Names.choose("switch", Json.text(value), List.of(true, false));
    }

    static List<String> texts(JsonElement value) {
        if (!value.isJsonArray()) {
            throw new IllegalArgumentException("a list in [ ] is expected");
        }
        // A comma after the last entry reads as one more, empty entry.
        return Json.texts(value).stream().filter(text -> !text.isEmpty()).toList();
    }

    static JsonArray array(List<String> texts) {
        JsonArray array = new JsonArray();
        texts.forEach(array::add);
        return array;
    }

    static Cells cells(JsonObject from, String name) {
        if (!(from.get(name) instanceof JsonArray array)) {
            throw new IllegalArgumentException("\"" + name + "\" is missing");
        }
        return Cells.of(Json.texts(array).stream()
                .mapToInt(text -> Numbers.parseInt(text, Integer.MIN_VALUE, Integer.MAX_VALUE))
                .toArray());
    }

    static JsonArray array(Cells cells) {
        JsonArray array = new JsonArray();
        IntStream.of(cells.toArray()).forEach(array::add);
        return array;
    }

    /** For each control's name, a hex digit or "none". */
    static Map<String, Integer> keys(@Nullable JsonElement value) {
        Map<String, Integer> keys = new HashMap<>();
        Json.object(value)
                .asMap()
                .forEach((control, key) -> keys.put(
                        control,
                        Json.text(key).equals("none")
                                ? Choices.UNBOUND
                                : Numbers.parseInt("0x" + Json.text(key), 0, 15)));
        return keys;
    }

    static JsonObject keysJson(Map<String, Integer> keys) {
        JsonObject object = new JsonObject();
        new TreeMap<>(keys)
                .forEach((control, key) ->
                        object.addProperty(control, key == Choices.UNBOUND ? "none" : Hex.digits(key, 1)));
        return object;
    }

    static Choices choices(JsonObject from) {
        Choices choices = Choices.NONE
                .withPlatform(from.has("platform") ? Platform.named(Json.text(from.get("platform"))) : null)
                .withSpeed(
                        from.has("hz")
                                ? Speed.perSecond(integer(from, "hz"))
                                : from.has("ipf") ? Speed.perFrame(integer(from, "ipf")) : null)
                .withRotation(
                        from.has("rotation")
                                ? Names.choose("rotation", Json.text(from.get("rotation")), List.of(0, 90, 180, 270))
                                : null)
                .withKeys(keys(from.get("keys")));
        for (Map.Entry<String, JsonElement> quirk :
                Json.object(from.get("quirks")).entrySet()) {
            choices = choices.withQuirk(QuirkValue.named(Quirk.named(quirk.getKey()), Json.text(quirk.getValue())));
        }
        return choices;
    }

    static void putChoices(JsonObject into, Choices choices) {
        List.of("platform", "hz", "ipf", "rotation").forEach(into::remove);
        if (choices.platform() != null) {
            into.addProperty("platform", choices.platform().toString());
        }
        if (choices.speed() != null) {
            into.addProperty(
                    choices.speed().eachFrame() ? "ipf" : "hz", choices.speed().instructions());
        }
        if (choices.rotation() != null) {
            into.addProperty("rotation", choices.rotation());
        }
        JsonObject quirks = new JsonObject();
        new TreeMap<>(choices.quirks())
                .forEach((quirk, value) -> quirks.addProperty(quirk.toString(), value.toString()));
        into.add("quirks", quirks);
        into.add("keys", keysJson(choices.keys()));
    }
}
