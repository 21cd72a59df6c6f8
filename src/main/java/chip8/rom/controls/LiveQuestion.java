package chip8.rom.controls;

import chip8.analysis.Trial;
import chip8.core.State;
import chip8.core.spec.Keypads;
import chip8.rom.Role;
import chip8.rom.Setup;
import java.util.Comparator;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** What a game in progress asks for at this moment. It is found by trying each key on a copy, which takes a few milliseconds. */
public final class LiveQuestion {
    private static final int MAX_TICKS = 1_000_000;

    /** A title may be busy for a moment, with a blinking text or a tune. */
    private static final int MAX_FRAMES_TO_ASK = 40;

    /** A game that asks for nothing else in so many frames is waiting. */
    private static final int FRAMES_OF_A_WAIT = 240;

    /** A title may offer a few ways to start. */
    private static final int MOST_CHOICES = 3;

    private final Setup setup;
    private final GameControls controls;
    private final Laboratory laboratory;
    private final State asking;
    private final Question question;

    public LiveQuestion(Setup setup, GameControls controls, State now) {
        this.setup = setup;
        this.controls = controls;
        laboratory = new Laboratory(setup, now, MAX_TICKS);
        asking = laboratory.untilItAsks(now, MAX_FRAMES_TO_ASK).last();
        question = new Question(laboratory, asking);
    }

    /** Whether a typed 4 is meant as the digit, and not as the key C that has its place in the block. */
    public boolean takesFour() {
        KeySet taken = question.taken();
        if (controls.style() == InputStyle.DIGITS) {
            return taken.has(4) || !taken.has(0xC);
        }
        if (controls.style() == InputStyle.KEYPAD) {
            return question.echoesDigits() || !controls.keysRead().has(0xC);
        }
        // Digits that run the same code differ only in their value.
        boolean isValue = Stream.of(3, 5)
                .anyMatch(other -> taken.has(other)
                        && question.fork(other).code().equals(question.fork(4).code()));
        return taken.has(4) && (takesNumber() || (isValue && (question.idle().awaitsKey() || !taken.has(0xC))));
    }

    private boolean takesNumber() {
        return question.echoesDigits()
                || ((question.taken().isRunOfDigits() || question.distinct().isRunOfDigits())
                        && !controls.steersWith(question.special()));
    }

    /** The key that gets past a title, a pause or the end of a game. Empty where the action's own key will do, or nothing waits. */
    public OptionalInt startKey() {
        Opening opening = controls.found().opening();
        boolean byRoles = controls.style() == InputStyle.ROLES;
        KeySet wanted = question.visible().isEmpty() ? question.taken() : question.visible();
        if (laboratory.isExhausted()) {
            return OptionalInt.empty();
        } else if (takesNumber()) {
            // One player, or the first level.
            return byRoles && opening.asksNumber() && wanted.has(1) ? OptionalInt.of(1) : OptionalInt.empty();
        } else if (!opening.menu().isEmpty() && opening.menu().equals(question.special())) {
            return furthest(wanted.filter(key -> !controls.steers(key) && isSafe(key)));
        } else if (wanted.has(controls.keyOf(Role.ACTION))) {
            return OptionalInt.empty();
        } else if (wanted.size() > Keypads.KEYS - MOST_CHOICES) {
            return byRoles || areAlike(wanted) ? anyKey(wanted) : OptionalInt.empty();
        }
        return byRoles ? startOfRoles(wanted) : startOfKeypad(wanted);
    }

    private OptionalInt startOfRoles(KeySet wanted) {
        if (controls.steersWith(question.visible())) {
            // A title may take any of the arrows.
            boolean beginsPlay = question.idle().awaitsKey()
                    && wanted.stream()
                            .noneMatch(key -> question.fork(key).polled().isEmpty());
            return areAlike(wanted) || beginsPlay ? furthest(wanted.filter(this::isSafe)) : OptionalInt.empty();
        } else if (wanted.size() > MOST_CHOICES) {
            return OptionalInt.empty();
        }
        // This is play, at a moment when the player can do little; or a title that shares its way of reading keys with
        // play.
        boolean readsKeysOfPlay =
                controls.steersWith(question.special()) || question.special().has(controls.keyOf(Role.ACTION));
        return furthest(wanted.filter(readsKeysOfPlay ? this::leavesTitle : this::isSafe));
    }

    /** The last free places of a board, or the one right answer, are no way to start. */
    private OptionalInt startOfKeypad(KeySet wanted) {
        KeySet asked = question.idle().polled().plus(wanted);
        // A key that the code names is always the same one, and so no answer.
        KeySet fixed = KeysInCode.of(setup.code()).named();
        boolean mayBeAnswer = controls.keysRead().hasAll(wanted)
                && !fixed.hasAny(wanted)
                && !(question.idle().awaitsKey() && wanted.stream().anyMatch(this::leavesTitle));
        return asked.size() > MOST_CHOICES || mayBeAnswer ? OptionalInt.empty() : furthest(wanted.filter(this::isSafe));
    }

    private boolean areAlike(KeySet keys) {
        return keys.stream()
                                .map(key -> question.fork(key).last().screen())
                                .distinct()
                                .count()
                        == 1
                && !question.distinct().hasAll(keys);
    }

    private boolean leavesTitle(int key) {
        return !controls.harmful().has(key)
                && !controls.roles().containsValue(key)
                && question.fork(key).cleared()
                && !question.idle().cleared()
                && !question.fork(key).ended();
    }

    /** One that the game does not go on to use, as it may still be down when play begins. */
    private OptionalInt anyKey(KeySet wanted) {
        KeySet plain = wanted.minus(question.special());
        KeySet unused = plain.minus(controls.keysRead());
        return (unused.isEmpty() ? plain : unused)
                .stream().mapToInt(Integer::intValue).max();
    }

    /** A key that restarts is safe only where the game will not go on without it. */
    private boolean isSafe(int key) {
        if (question.fork(key).ended()) {
            return false;
        }
        if (!controls.harmful().has(key) || question.idle().awaitsKey()) {
            return true;
        }
        return question.idle()
                .polled()
                .hasAll(laboratory
                        .play(asking, FRAMES_OF_A_WAIT, Trial.Keys.NONE)
                        .polled());
    }

    /** The one that runs the most new code. */
    private OptionalInt furthest(KeySet keys) {
        return keys.stream()
                .max(Comparator.comparingInt(key ->
                        question.fork(key).codeNotIn(question.idle().code()).size()))
                .map(OptionalInt::of)
                .orElse(OptionalInt.empty());
    }
}
