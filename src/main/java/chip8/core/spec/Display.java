package chip8.core.spec;

/**
 * A platform's screen.
 *
 * @param width of the grid at power-on
 * @param rowsForZero how many rows DXY0 draws
 */
public record Display(int width, int height, Resolutions resolutions, int planes, int rowsForZero) {
    public static final Display PLAIN = fixed(64, 32);
    public static final Display HP48 = new Display(128, 64, Resolutions.ON_ONE_GRID, 1, 16);
    public static final Display SUPER = new Display(64, 32, Resolutions.TWO_GRIDS, 1, 16);

    /** What 00FE and 00FF switch between. */
    public enum Resolutions {
        /** There is nothing to switch, and sprites are always 8 pixels wide. */
        ONE,
        /** 64x32 and 128x64. A switch clears the screen. */
        TWO_GRIDS,
        /** The grid stays, with its picture. In low resolution a pixel is a 2x2 block. */
        ON_ONE_GRID
    }

    public static Display fixed(int width, int height) {
        return new Display(width, height, Resolutions.ONE, 1, 0);
    }

    public Display withPlanes(int count) {
        return new Display(width, height, resolutions, count, rowsForZero);
    }

    public Display withRowsForZero(int rows) {
        return new Display(width, height, resolutions, planes, rows);
    }
}
