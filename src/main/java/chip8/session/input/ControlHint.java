package chip8.session.input;

import chip8.rom.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** A game's controls in one line, such as "← → move · Space action". */
public final class ControlHint {
    private static final String SEPARATOR = " · ";

    /** Roles that are named together. */
    private record Group(String meaning, List<Role> roles) {}

    private static final List<Group> FIRST_PLAYER = List.of(
            new Group("move", List.of(Role.LEFT, Role.RIGHT, Role.UP, Role.DOWN)),
            new Group("action", List.of(Role.ACTION)),
            new Group("second action", List.of(Role.SECOND_ACTION)));
    private static final List<Group> SECOND_PLAYER = List.of(
            new Group("move", List.of(Role.PLAYER_2_LEFT, Role.PLAYER_2_RIGHT, Role.PLAYER_2_UP, Role.PLAYER_2_DOWN)),
            new Group("action", List.of(Role.PLAYER_2_ACTION)),
            new Group("second action", List.of(Role.PLAYER_2_SECOND_ACTION)));

    private final KeyMap keyMap;
    private final UnaryOperator<String> labels;

    private ControlHint(KeyMap keyMap, UnaryOperator<String> labels) {
        this.keyMap = keyMap;
        this.labels = labels;
    }

    /** Empty for a program that reads no keys. */
    public static Optional<String> of(KeyMap keyMap, UnaryOperator<String> labels) {
        ControlHint hint = new ControlHint(keyMap, labels);
        List<String> parts = new ArrayList<>(hint.describe(FIRST_PLAYER));
        List<String> second = hint.describe(SECOND_PLAYER);
        if (!second.isEmpty()) {
            parts.add("Player 2: " + String.join(", ", second));
        }
        if (parts.isEmpty()) {
            return keyMap.game().keysRead() == 0 ? Optional.empty() : Optional.of("F1 shows this game's keys");
        }
        return Optional.of(String.join(SEPARATOR, parts));
    }

    private List<String> describe(List<Group> groups) {
        List<String> phrases = new ArrayList<>();
        for (Group group : groups) {
            List<String> keys = group.roles().stream()
                    .flatMap(role -> keyMap.keyboardKeyOf(role).stream())
                    .map(labels)
                    .toList();
            if (!keys.isEmpty()) {
                phrases.add(String.join(" ", keys) + " " + group.meaning());
            }
        }
        return phrases;
    }
}
