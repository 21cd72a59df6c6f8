package chip8.session.input;

import chip8.core.text.Hex;
import chip8.rom.Choices;
import chip8.rom.Decision;
import chip8.rom.GameSetting;
import chip8.rom.Role;
import chip8.rom.controls.FoundControls;
import chip8.rom.controls.GameControls;
import chip8.rom.controls.InputStyle;
import chip8.rom.decide.SettingSources;
import chip8.store.RoleControls;
import chip8.store.Setting;
import chip8.store.Settings;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What {@code chip8 info} says of a game's keys. */
public final class KeyReport {
    private final KeyMap keyMap;
    private final GameControls game;
    private final RoleControls roleControls;
    private final Map<String, Integer> fixedByUser;
    private final Set<String> boundInGame;

    public KeyReport(Settings settings, SettingSources sources) {
        keyMap = new KeyMap(settings, sources, FoundControls.in(sources.resolve()));
        game = keyMap.game();
        roleControls = settings.get(Setting.ROLE_CONTROLS);
        fixedByUser = settings.get(Setting.KEYS);
        boundInGame = sources.resolve().choices().keys().keySet();
    }

    public GameControls game() {
        return game;
    }

    /** What is particular to this game and this user: every binding but the block's, the digits', and those of Octo's layout that stand unused. */
    public Map<String, Integer> ownBindings() {
        Set<String> controls = chosenByUser();
        for (Role role : Role.values()) {
            boolean isSeated = game.hasSecondPlayer() || !role.isSecondPlayers();
            Stream.concat(role.controls().stream(), roleControls.of(role).stream())
                    .filter(control -> isSeated
                            && (game.roles().containsKey(role)
                                    || keyOf(control) != role.usualKey()
                                    || !role.controls().contains(control)))
                    .forEach(controls::add);
        }
        Map<String, Integer> bindings = new TreeMap<>();
        controls.forEach(control -> bindings.put(control, keyOf(control)));
        return bindings;
    }

    /** Each role under the names of its keyboard keys, and the user's own bindings; then the style of input. */
    public List<Decision> decisions() {
        Set<String> shown = new LinkedHashSet<>();
        game.roles()
                .keySet()
                .forEach(role -> roleControls.of(role).stream()
                        .filter(control -> !KeyMap.isOnGamepad(control))
                        .forEach(shown::add));
        shown.addAll(chosenByUser());
        String text = shown.stream()
                .map(control ->
                        control + "=" + (keyOf(control) == Choices.UNBOUND ? "none" : Hex.digits(keyOf(control), 1)))
                .collect(Collectors.joining(", "));
        String hasNoRoles =
                game.found().usual().isEmpty() && game.style() != InputStyle.NONE ? "the block" : "the usual";
        boolean isRemapped = !fixedByUser.isEmpty() || !roleControls.equals(RoleControls.DEFAULTS);
        return List.of(
                new Decision(
                        GameSetting.KEYS,
                        text.isEmpty() ? hasNoRoles : text,
                        (isRemapped ? "your keys for all games; the rest " : "") + game.reason()),
                new Decision(
                        GameSetting.INPUT,
                        game.style().toString(),
                        game.style() == game.found().style()
                                ? "detected: " + game.style().meaning()
                                : "it was given keys for the arrows"));
    }

    private Set<String> chosenByUser() {
        Set<String> controls = new TreeSet<>(fixedByUser.keySet());
        controls.addAll(boundInGame);
        return controls;
    }

    private int keyOf(String control) {
        return keyMap.keyOf(control, control);
    }
}
