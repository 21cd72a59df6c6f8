package chip8.store;

import chip8.core.spec.Keypads;
import chip8.core.text.Hex;
import chip8.io.Json;
import chip8.io.Numbers;
import chip8.rom.Choices;
import chip8.rom.Role;
import com.google.gson.JsonElement;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** Key bindings as they are stored: for the name of each control or role, a key in hex or "none". */
final class StoredKeys {
    private static final String NONE = "none";

    private StoredKeys() {}

    static Map<String, Integer> read(JsonElement stored) {
        Map<String, Integer> keys = new HashMap<>();
        Json.object(stored).asMap().forEach((control, key) -> keys.put(control, parse(Json.text(key))));
        return keys;
    }

    static JsonElement write(Map<String, Integer> keys) {
        Map<String, String> stored = new TreeMap<>();
        keys.forEach((control, key) -> stored.put(control, key == Choices.UNBOUND ? NONE : Hex.digits(key, 1)));
        return StoredJson.tree(stored);
    }

    static Map<Role, Integer> readRoles(JsonElement stored) {
        Map<Role, Integer> roles = new EnumMap<>(Role.class);
        read(stored).forEach((name, key) -> roles.put(Role.named(name), key));
        return roles;
    }

    static JsonElement writeRoles(Map<Role, Integer> roles) {
        Map<String, Integer> byName = new HashMap<>();
        roles.forEach((role, key) -> byName.put(role.toString(), key));
        return write(byName);
    }

    private static int parse(String key) {
        return key.equals(NONE) ? Choices.UNBOUND : Numbers.parseInt("0x" + key, 0, Keypads.LAST_KEY);
    }
}
