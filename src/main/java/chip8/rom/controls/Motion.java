package chip8.rom.controls;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A sprite that a key has moved.
 *
 * @param from where it stood before
 */
record Motion(Direction direction, Sprite from) {
    /** A longer step is a jump to another place, as from one digit of a score to the next. */
    private static final int LONGEST_STEP = 16;

    /** How many sprites are looked at, of those that only the key causes. */
    private static final int MAX_SUSPECTS = 6;

    /** The first movement that a run with a key has and the run without it lacks, or null. */
    static @Nullable Motion of(List<Sprite> past, List<Sprite> without, List<Sprite> with) {
        Set<Long> usual = new HashSet<>();
        without.forEach(sprite -> usual.add(sprite.place()));
        Set<Integer> suspected = new HashSet<>();
        for (int index = 0; index < with.size() && suspected.size() < MAX_SUSPECTS; index++) {
            Sprite sprite = with.get(index);
            if (usual.contains(sprite.place())) {
                continue;
            }
            Sprite before = latestLike(sprite, with.subList(0, index));
            before = before != null ? before : latestLike(sprite, past);
            // To draw a sprite again where it stands is to erase it.
            if (before == null ? sprite.erased() : before.place() == sprite.place()) {
                continue;
            }
            // Only a sprite's first step counts: a shot flies on by itself.
            if (suspected.add(sprite.image()) && before != null) {
                Direction direction = step(counterpart(with, index, without), sprite);
                direction = direction != null ? direction : step(before, sprite);
                if (direction != null) {
                    return new Motion(direction, before);
                }
            }
        }
        return null;
    }

    /** The nearest of the latest sprites that may show the same object. */
    private static @Nullable Sprite latestLike(Sprite sprite, List<Sprite> earlier) {
        Sprite turned = null;
        for (int index = earlier.size() - 1; index >= 0; index--) {
            Sprite other = earlier.get(index);
            boolean near = Math.abs(wrapped(sprite.x() - other.x())) <= LONGEST_STEP
                    && Math.abs(wrapped(sprite.y() - other.y())) <= LONGEST_STEP;
            if (near && other.registers() == sprite.registers()) {
                if (other.image() == sprite.image()) {
                    return turned != null ? turned : other;
                }
                turned = turned == null && index >= earlier.size() - 2 ? other : turned;
            }
        }
        return turned;
    }

    /** What the same instruction drew at the same turn of the other run, or null. */
    private static @Nullable Sprite counterpart(List<Sprite> run, int index, List<Sprite> otherRun) {
        int site = run.get(index).site();
        long turn = run.subList(0, index).stream()
                .filter(sprite -> sprite.site() == site)
                .count();
        return otherRun.stream()
                .filter(sprite -> sprite.site() == site)
                .skip(turn)
                .findFirst()
                .filter(sprite -> sprite.image() == run.get(index).image())
                .orElse(null);
    }

    private static @Nullable Direction step(@Nullable Sprite from, Sprite to) {
        if (from == null) {
            return null;
        }
        int dx = wrapped(to.x() - from.x());
        int dy = wrapped(to.y() - from.y());
        return Math.abs(dx) + Math.abs(dy) > LONGEST_STEP ? null : Direction.of(dx, dy);
    }

    /** Coordinates are bytes, so one left of 0 is 255. */
    private static int wrapped(int distance) {
        return (byte) distance;
    }
}
