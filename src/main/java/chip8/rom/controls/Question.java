package chip8.rom.controls;

import chip8.analysis.Trial;
import chip8.core.State;
import chip8.core.Status;
import chip8.core.spec.Keypads;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A moment at which a game asks for a key, with what each key would do there. */
final class Question {
    private static final int HELD_FRAMES = 6;
    private static final int FREE_FRAMES = 10;
    private static final int MAX_PATIENCE = 4;

    private final Fork idle;
    private final List<Fork> forks = new ArrayList<>();
    private final Fork usual;
    private final KeySet ignored;

    /** For each key, the places of its sprites. */
    private final List<Set<Long>> drawn;

    /** Forks the state, and tries each key against none. */
    Question(Laboratory laboratory, State now) {
        int patience = 1;
        // A slow game may take many frames to look at the keys again.
        while (!(now.status() instanceof Status.Waiting)
                && patience < MAX_PATIENCE
                && laboratory
                        .play(now, patience * HELD_FRAMES, Trial.Keys.NONE)
                        .polled()
                        .isEmpty()) {
            patience *= 2;
        }
        int held = patience * HELD_FRAMES;
        int frames = held + patience * FREE_FRAMES;
        idle = laboratory.play(now, frames, Trial.Keys.NONE);
        for (int key = 0; key < Keypads.KEYS; key++) {
            int down = 1 << key;
            boolean mayMatter = idle.awaitsKey() || idle.polled().has(key);
            forks.add(mayMatter ? laboratory.play(now, frames, frame -> frame < held ? down : 0) : idle);
        }
        KeySet unmoved = KeySet.where(key -> looksIdle(fork(key)));
        // A game may note any key in its memory, so that counts only where nothing else tells the keys apart.
        ignored = unmoved.size() < forks.size() || !idle.awaitsKey()
                ? unmoved
                : unmoved.filter(
                        key -> fork(key).last().memory().equals(idle.last().memory()));
        usual = commonest(
                ignored.isEmpty() ? forks : ignored.stream().map(this::fork).toList());
        drawn = forks.stream()
                .map(fork -> fork.sprites().stream().map(Sprite::place).collect(Collectors.toSet()))
                .toList();
    }

    private boolean looksIdle(Fork fork) {
        State with = fork.last();
        State without = idle.last();
        boolean asksTheSame = idle.awaitsKey()
                ? fork.awaitsKey() && with.pc() == without.pc() && with.stack().equals(without.stack())
                : fork.code().equals(idle.code());
        return asksTheSame && with.screen().equals(without.screen());
    }

    private static Fork commonest(List<Fork> forks) {
        return Collections.max(
                forks,
                Comparator.comparingLong(fork -> forks.stream()
                        .filter(other -> other.code().equals(fork.code()))
                        .count()));
    }

    Fork idle() {
        return idle;
    }

    Fork fork(int key) {
        return forks.get(key);
    }

    /** The fork that stands for a key which means nothing of its own to the game. */
    Fork usual() {
        return usual;
    }

    /** The keys that run code of their own. */
    KeySet special() {
        return KeySet.where(key -> !fork(key).code().equals(usual.code()));
    }

    /** The keys that the game does not pass over. */
    KeySet taken() {
        return KeySet.ALL.minus(ignored).plus(special());
    }

    /** The keys that it takes, and of which the player would see something. */
    KeySet visible() {
        Fork without = ignored.isEmpty() ? idle : usual;
        return taken().filter(
                        key -> !fork(key).last().screen().equals(without.last().screen())
                                || !fork(key).spritesNotIn(without).isEmpty());
    }

    /** The keys that it takes, and that lead to a picture or a memory to which no other key leads. */
    KeySet distinct() {
        List<Object> results = forks.stream()
                .<Object>map(fork -> List.of(
                        fork.sprites(), fork.last().screen(), fork.last().memory()))
                .toList();
        return taken().filter(key -> Collections.frequency(results, results.get(key)) == 1);
    }

    /** The first sprite that a key draws and no other key does, or null. */
    @Nullable
    Sprite mark(int key) {

        return fork(key).sprites().stream()
                .filter(sprite -> drawn.stream()
                                .filter(places -> places.contains(sprite.place()))
                                .count()
                        == 1)
                .findFirst()
                .orElse(null);
    }

    /** Whether keys come back on the screen as their digits. */
    boolean echoesDigits() {
        KeySet echoed = taken().filter(key -> {
            Sprite mark = mark(key);
            return mark != null && mark.digit() == key;
        });
        return echoed.size() >= 3;
    }
}
