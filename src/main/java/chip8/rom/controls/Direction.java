package chip8.rom.controls;

import chip8.rom.Role;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A way that a sprite can move, in clockwise order. */
enum Direction {
    UP(Role.UP, Role.PLAYER_2_UP),
    RIGHT(Role.RIGHT, Role.PLAYER_2_RIGHT),
    DOWN(Role.DOWN, Role.PLAYER_2_DOWN),
    LEFT(Role.LEFT, Role.PLAYER_2_LEFT);

    final Role role;
    final Role secondPlayersRole;

    Direction(Role role, Role secondPlayersRole) {
        this.role = role;
        this.secondPlayersRole = secondPlayersRole;
    }

    /** Null unless the step is along exactly one axis. */
    static @Nullable Direction of(int dx, int dy) {
        if ((dx == 0) == (dy == 0)) {
            return null;
        }
        if (dx == 0) {
            return dy < 0 ? UP : DOWN;
        }
        return dx < 0 ? LEFT : RIGHT;
    }

    /** As it looks on a picture that is turned clockwise. */
    Direction turned(int degrees) {
        List<Direction> clockwise = List.of(values());
        return clockwise.get((clockwise.indexOf(this) + degrees / 90) % clockwise.size());
    }

    Direction opposite() {
        return turned(180);
    }
}
