package chip8.store;

import chip8.core.Platform;
import chip8.core.spec.HostKind;
import chip8.io.Json;
import chip8.io.Numbers;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** One entry of settings.json: its name, its default, and how it is read and written. */
public record Setting<T>(String name, T fallback, Function<JsonElement, T> reader, Function<T, JsonElement> writer) {
    public static final Setting<String> PALETTE = text("palette", "midnight");
    public static final Setting<List<String>> CUSTOM_COLORS = texts("customColors");
    public static final Setting<Boolean> GAME_COLORS = flag("gameColors", true);
    public static final Setting<Boolean> PHOSPHOR = flag("phosphor", true);
    public static final Setting<String> LOOK = text("look", "crisp");
    public static final Setting<Boolean> SCANLINES = flag("scanlines", false);
    public static final Setting<Boolean> INTEGER_SCALING = flag("integerScaling", false);
    public static final Setting<Integer> VOLUME =
            new Setting<>("volume", 80, value -> Numbers.parseInt(Json.text(value), 0, 100), JsonPrimitive::new);
    public static final Setting<Boolean> MUTED = flag("muted", false);
    public static final Setting<Boolean> RESUME = flag("resume", true);
    public static final Setting<Boolean> KEYPAD = flag("keypad", false);
    public static final Setting<Map<String, Integer>> KEYS =
            new Setting<>("keys", Map.of(), StoredKeys::read, StoredKeys::write);
    public static final Setting<RoleControls> ROLE_CONTROLS =
            new Setting<>("roleControls", RoleControls.DEFAULTS, RoleControls::read, RoleControls::write);
    public static final Setting<List<String>> FOLDERS = texts("folders");
    public static final Setting<List<String>> RECENT = texts("recent");
    public static final Setting<List<String>> FAVOURITES = texts("favourites");
    public static final Setting<String> LIBRARY_ORDER = text("libraryOrder", "title");
    public static final Setting<Boolean> WELCOME = flag("welcome", true);
    public static final Setting<String> WINDOW = text("window", "");
    public static final Setting<String> DEBUGGER_LAYOUT = text("debuggerLayout", "");

    public static final Setting<String> VIP_FIRMWARE = text("vipFirmware", "");
    public static final Setting<String> DREAM_FIRMWARE = text("dreamFirmware", "");

    static final List<Setting<?>> ALL = List.of(
            VIP_FIRMWARE,
            DREAM_FIRMWARE,
            PALETTE,
            CUSTOM_COLORS,
            GAME_COLORS,
            PHOSPHOR,
            LOOK,
            SCANLINES,
            INTEGER_SCALING,
            VOLUME,
            MUTED,
            RESUME,
            KEYPAD,
            KEYS,
            ROLE_CONTROLS,
            FOLDERS,
            RECENT,
            FAVOURITES,
            LIBRARY_ORDER,
            WELCOME,
            WINDOW,
            DEBUGGER_LAYOUT);

    /** The path of the image for a platform that takes firmware. */
    public static Setting<String> firmware(Platform platform) {
        return platform.host() == HostKind.DREAM_6800 ? DREAM_FIRMWARE : VIP_FIRMWARE;
    }

    private static Setting<Boolean> flag(String name, boolean fallback) {
        return new Setting<>(name, fallback, StoredJson::flag, JsonPrimitive::new);
    }

    private static Setting<String> text(String name, String fallback) {
        return new Setting<>(name, fallback, Json::text, JsonPrimitive::new);
    }

    private static Setting<List<String>> texts(String name) {
        return new Setting<>(name, List.of(), Setting::readTexts, StoredJson::tree);
    }

    static List<String> readTexts(JsonElement value) {
        if (!value.isJsonArray()) {
            throw new IllegalArgumentException("a list in [ ] is expected");
        }
        // A comma after the last entry reads as one more, empty entry.
        return Json.texts(value).stream().filter(text -> !text.isEmpty()).toList();
    }

    T in(JsonObject settings) {
        JsonElement value = settings.get(name);
        try {
            return value == null || value.isJsonNull() ? fallback : reader.apply(value);
        } catch (IllegalArgumentException problem) {
            throw new IllegalArgumentException("\"" + name + "\": " + problem.getMessage(), problem);
        }
    }
}
