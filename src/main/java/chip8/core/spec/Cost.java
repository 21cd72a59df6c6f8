package chip8.core.spec;

/**
 * The machine cycles that an instruction takes on a COSMAC VIP after it has acted.
 *
 * @param cycles what it always takes
 * @param extra what it takes besides, for each of {@code per}
 */
public record Cost(int cycles, int extra, Per per) {
    /** Of an instruction that the VIP does not have. */
    public static final Cost NONE = new Cost(0, 0, Per.NOTHING);

    /** What makes an instruction take longer. */
    public enum Per {
        NOTHING(""),
        SKIP(", plus %d if it skips"),
        JUMP_CARRY(", plus %d if the sum is in the next page"),
        INDEX_CARRY(", plus %d if I moves into the next page"),
        DIGIT_SUM(", plus %d times the sum of the digits"),
        REGISTER(", plus %d for each register"),
        ROUTINE(", plus the routine's own"),
        /** The extra cycles are those of {@link SpriteCost}. */
        SPRITE(SpriteCost.DESCRIPTION);

        private final String phrase;

        Per(String phrase) {
            this.phrase = phrase;
        }
    }

    /** The cycles before an instruction acts. The interpreter is quicker to reach machine code. */
    public static int ofFetch(int word) {
        return word < 0x1000 ? 40 : 68;
    }

    @Override
    public String toString() {
        return cycles + per.phrase.formatted(extra);
    }
}
