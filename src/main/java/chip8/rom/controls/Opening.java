package chip8.rom.controls;

import java.util.List;

/**
 * What a game asks for before play begins.
 *
 * @param waitsForKey whether it has a title that Space gets past
 * @param asksNumber whether it asks for the players, a level or the like
 * @param menu the keys of the title, if it takes some of the arrows and a key to go on
 */
public record Opening(boolean waitsForKey, boolean asksNumber, KeySet menu) {
    public static final Opening NONE = new Opening(false, false, KeySet.NONE);

    private static final int FIRST_QUESTIONS = 3;
    private static final int MOST_AT_A_TITLE = 2;
    private static final int MOST_IN_A_MENU = 4;

    /** @param inPlay the keys of play: the arrows, or whatever a game without them is played with */
    static Opening in(Evidence evidence, KeySet arrows, KeySet inPlay) {
        List<Observation> questions = evidence.observations().stream()
                .filter(seen -> !seen.visible().isEmpty() || !seen.special().isEmpty())
                .limit(FIRST_QUESTIONS)
                .toList();
        if (questions.isEmpty()) {
            return NONE;
        }
        Observation first = questions.get(0);
        KeySet keys = first.special();
        boolean keysAreAlike = first.distinct().isEmpty()
                && first.visible().size() > 1
                && first.visible().equals(first.taken());
        boolean isTitle = first.takesAnyKey()
                || keysAreAlike
                || (first.visible().size() <= MOST_AT_A_TITLE
                        && keys.size() <= MOST_AT_A_TITLE
                        && !keys.hasAny(inPlay));
        boolean isMenu = keys.size() <= MOST_IN_A_MENU
                && keys.hasAny(arrows)
                && !keys.hasAll(arrows)
                && !first.visible().minus(arrows).isEmpty()
                && !first.takesNumber()
                && evidence.observations().stream()
                        .anyMatch(seen -> seen.special().hasAll(arrows));
        boolean asksNumber =
                first.takesNumber() || (isTitle && questions.stream().anyMatch(Observation::takesNumber));
        return new Opening(isTitle || isMenu, asksNumber, isMenu ? keys : KeySet.NONE);
    }
}
