package chip8.rom.controls;

import chip8.core.State;
import chip8.core.Status;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What a game did in a few frames.
 *
 * @param code the addresses that ran
 * @param path the same, in the order in which each first ran
 * @param polled the keys that it asked about
 * @param cleared whether it cleared the screen
 * @param ended whether it exited, crashed or parked
 */
record Fork(
        List<Sprite> sprites,
        BitSet code,
        List<Integer> path,
        KeySet polled,
        boolean cleared,
        boolean ended,
        State last) {
    boolean awaitsKey() {
        return last.status() instanceof Status.Waiting;
    }

    /** The addresses that ran here and not in other code, the earliest first. */
    List<Integer> codeNotIn(BitSet other) {
        return path.stream().filter(address -> !other.get(address)).toList();
    }

    /** What was drawn here and not in another run, the earliest first. */
    List<Sprite> spritesNotIn(Fork other) {
        Set<Long> theirs = new HashSet<>();
        other.sprites.forEach(sprite -> theirs.add(sprite.place()));
        return sprites.stream()
                .filter(sprite -> !theirs.contains(sprite.place()))
                .toList();
    }
}
