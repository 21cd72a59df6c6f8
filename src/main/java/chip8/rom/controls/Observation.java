package chip8.rom.controls;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What one {@link Question} showed, without the states that it took to find out.
 *
 * @param polled the keys that the game tested; none where it waited in FX0A
 * @param echo whether keys came back as their digits
 * @param answers for each key that the game took
 */
record Observation(
        KeySet polled,
        KeySet special,
        KeySet taken,
        KeySet visible,
        KeySet distinct,
        boolean echo,
        Map<Integer, Answer> answers) {
    /** How much a key upsets the game, the least first. */
    enum Upheaval {
        NONE,
        NEW_SCREEN,
        RESTART,
        END
    }

    /**
     * What one key did.
     *
     * @param mark where it first drew what no other key drew
     * @param change the middle of what it changed, where many keys each changed something else
     * @param sprites the first few that the usual run lacks
     * @param handler the first address that the usual run lacks, or -1
     * @param registers a bit for each register that its code wrote first
     */
    record Answer(
            @Nullable Motion motion,
            @Nullable Spot mark,
            @Nullable Spot change,
            List<Sprite> sprites,
            int handler,
            int registers,
            Upheaval upheaval) {}

    boolean takesNumber() {
        return echo || ((taken.isRunOfDigits() || distinct.isRunOfDigits()) && !isCompass());
    }

    /** The digits around 5 may as well move a cursor in eight directions. */
    private boolean isCompass() {
        return KeyLayout.VIP.keys().entrySet().stream()
                        .filter(entry -> {
                            Motion motion = motion(entry.getValue());
                            return motion != null && motion.direction() == entry.getKey();
                        })
                        .count()
                >= 3;
    }

    /** A game that shows whatever is typed still means digits, unless it shows letters alone. */
    KeySet keysOfNumber() {
        if (!taken.equals(KeySet.ALL)) {
            return taken;
        }
        return distinct.isEmpty() || distinct.hasAny(KeySet.DIGITS) ? KeySet.DIGITS : distinct;
    }

    boolean takesAnyKey() {
        return taken.equals(KeySet.ALL) && special.isEmpty() && distinct.isEmpty();
    }

    @Nullable
    Motion motion(int key) {
        Answer answer = answers.get(key);
        return answer == null ? null : answer.motion();
    }
}
