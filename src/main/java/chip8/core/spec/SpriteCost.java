package chip8.core.spec;

/** The cycles of DXYN on a COSMAC VIP, which shifts each row into two bytes, waits for the display, and draws them. */
public final class SpriteCost {
    private static final int SETUP = 68;
    private static final int ROW_SETUP = 46;
    private static final int SHIFT = 20;
    private static final int LEFT_BYTE = 34;
    private static final int RIGHT_BYTE = 16;
    private static final int COLLISION = 4;

    static final String DESCRIPTION = ", plus " + LEFT_BYTE + " for each row on the screen (" + (LEFT_BYTE + RIGHT_BYTE)
            + " if VX & 63 is below 56), plus " + COLLISION + " for each display byte with a collision."
            + " Before it draws, it pays " + SETUP + " + N * (" + ROW_SETUP + " + " + SHIFT
            + " * (VX & 7)) and waits for the end of the frame";

    /** A screen, as its bytes of eight pixels. */
    @FunctionalInterface
    public interface Bytes {
        int at(int offset);
    }

    private SpriteCost() {}

    /** Before the wait. */
    public static int ofShifting(int x, int rows) {
        return SETUP + rows * (ROW_SETUP + SHIFT * (x & 7));
    }

    /** Of one row of a sprite, before it is drawn on a 64-pixel screen. */
    public static int ofRow(int bits, int x, int y, Bytes screen) {
        int column = (x & 63) / 8;
        int offset = 8 * y + column;
        int shifted = bits << 8 >> (x & 7);
        int left = LEFT_BYTE + ofCollision(shifted >> 8, screen.at(offset));
        return column == 7 ? left : left + RIGHT_BYTE + ofCollision(shifted & 0xFF, screen.at(offset + 1));
    }

    private static int ofCollision(int sprite, int screen) {
        return (sprite & screen) == 0 ? 0 : COLLISION;
    }
}
