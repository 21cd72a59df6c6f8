package chip8.session.input;

import static java.util.Objects.requireNonNull;

import chip8.rom.Choices;
import chip8.rom.Role;
import chip8.session.app.Storage;
import chip8.session.game.CurrentGame;
import chip8.session.game.GameReloader;
import chip8.store.RoleControls;
import chip8.store.Setting;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Changes and remembers what controls press, for all games or for the open one. */
public final class Remapping {
    private final CurrentGame current;
    private final Storage storage;
    private final Controls controls;
    private final GameReloader reloader;

    public Remapping(CurrentGame current, Storage storage, Controls controls, GameReloader reloader) {
        this.current = current;
        this.storage = storage;
        this.controls = controls;
        this.reloader = reloader;
    }

    public void giveRole(String control, Role role) {
        // A fixed key would hide the role.
        storage.change(Setting.KEYS, keys -> without(keys, control));
        storage.change(Setting.ROLE_CONTROLS, bound -> bound.with(role, control));
    }

    public void takeRole(String control) {
        storage.change(Setting.ROLE_CONTROLS, bound -> bound.without(control));
    }

    /** Makes a control press one CHIP-8 key in all games, or none for {@link Choices#UNBOUND}. */
    public void fixKey(String control, int key) {
        if (key != Choices.UNBOUND) {
            takeRole(control);
        }
        storage.change(Setting.KEYS, keys -> with(keys, control, key));
    }

    public void restoreDefaults() {
        storage.set(Setting.KEYS, Map.of());
        storage.set(Setting.ROLE_CONTROLS, RoleControls.DEFAULTS);
    }

    /** Makes a control press a CHIP-8 key in the open game, or none for {@link Choices#UNBOUND}. */
    public void bindInGame(String control, int key) {
        reloader.choose(saved -> saved.withKeys(with(saved.keys(), control, key)));
    }

    /** Gives a role another CHIP-8 key in the open game. The controls that were added to the role go with it. */
    public void setKeyInGame(Role role, int key) {
        List<String> added = controls.keyMap(requireNonNull(current.get())).controlsOf(role);
        reloader.choose(saved -> {
            Map<String, Integer> keys = new HashMap<>(saved.keys());
            added.forEach(control -> keys.replace(control, key));
            return saved.withKeys(keys).withRoles(with(saved.roles(), role, key));
        });
    }

    public void undoInGame() {
        reloader.choose(saved -> saved.withKeys(Map.of()).withRoles(Map.of()));
    }

    private static <T> Map<T, Integer> with(Map<T, Integer> keys, T owner, int key) {
        Map<T, Integer> changed = new HashMap<>(keys);
        changed.put(owner, key);
        return changed;
    }

    private static Map<String, Integer> without(Map<String, Integer> keys, String control) {
        Map<String, Integer> changed = new HashMap<>(keys);
        changed.remove(control);
        return changed;
    }
}
