package chip8.store;

import chip8.io.Json;
import chip8.rom.Role;
import com.google.gson.JsonElement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The keys and buttons that press each role, in every game. A control has one role at most.
 *
 * @param changed the controls of the roles that the user has changed
 */
public record RoleControls(Map<Role, List<String>> changed) {
    public static final RoleControls DEFAULTS = new RoleControls(Map.of());

    public RoleControls {
        changed = Map.copyOf(changed);
    }

    public List<String> of(Role role) {
        return changed.getOrDefault(role, role.controls());
    }

    /** The control leaves the role that it had. */
    public RoleControls with(Role role, String control) {
        RoleControls freed = without(control);
        return freed.replacing(role, Stream.concat(freed.of(role).stream(), Stream.of(control)));
    }

    public RoleControls without(String control) {
        RoleControls rest = this;
        for (Role role : Role.values()) {
            if (of(role).contains(control)) {
                rest = rest.replacing(role, of(role).stream().filter(other -> !other.equals(control)));
            }
        }
        return rest;
    }

    private RoleControls replacing(Role role, Stream<String> controls) {
        Map<Role, List<String>> all = new HashMap<>(changed);
        all.put(role, controls.toList());
        return new RoleControls(all);
    }

    static RoleControls read(JsonElement stored) {
        Map<Role, List<String>> changed = new HashMap<>();
        Json.object(stored)
                .asMap()
                .forEach((name, controls) -> changed.put(Role.named(name), Setting.readTexts(controls)));
        return new RoleControls(changed);
    }

    JsonElement write() {
        Map<String, List<String>> stored = new TreeMap<>();
        changed.forEach((role, controls) -> stored.put(role.toString(), controls));
        return StoredJson.tree(stored);
    }
}
