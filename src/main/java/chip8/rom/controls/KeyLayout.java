package chip8.rom.controls;

import chip8.rom.Role;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * Keys for the four directions that many games share.
 *
 * @param actions the keys that usually go with them, the likeliest first
 */
record KeyLayout(String name, Map<Direction, Integer> keys, List<Integer> actions) {
    static final KeyLayout OCTO = of("5/7/8/9", 5, 8, 7, 9, List.of(6, 4));
    static final KeyLayout VIP = of("2/4/6/8", 2, 8, 4, 6, List.of(5, 0));

    static final List<KeyLayout> COMMONEST = List.of(OCTO, VIP);
    static final List<KeyLayout> USUAL = List.of(
            OCTO,
            VIP,
            new KeyLayout("1/4", Map.of(Direction.UP, 1, Direction.DOWN, 4), List.of()),
            of("3/6/7/8", 3, 6, 7, 8, List.of()),
            new KeyLayout("3/C", Map.of(Direction.LEFT, 3, Direction.RIGHT, 0xC), List.of(0xA)));

    private static KeyLayout of(String name, int up, int down, int left, int right, List<Integer> actions) {
        return new KeyLayout(
                name,
                Map.of(Direction.UP, up, Direction.DOWN, down, Direction.LEFT, left, Direction.RIGHT, right),
                actions);
    }

    /** With its first action. */
    Map<Role, Integer> roles() {
        Map<Role, Integer> roles = new EnumMap<>(Role.class);
        keys.forEach((direction, key) -> roles.put(direction.role, key));
        actions.stream().findFirst().ifPresent(key -> roles.put(Role.ACTION, key));
        return roles;
    }

    /** The key of a direction, or -1. */
    int key(Direction direction) {
        return keys.getOrDefault(direction, -1);
    }
}
