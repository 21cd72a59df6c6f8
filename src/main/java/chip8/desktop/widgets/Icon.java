package chip8.desktop.widgets;

/** The program's icon: a pixel 8 on a dark tile. */
public final class Icon {
    public static final int SIZE = 64;

    private static final int[] EIGHT = {0b011110, 0b110011, 0b110011, 0b011110, 0b110011, 0b110011, 0b110011, 0b011110};
    private static final int CELL = 5;
    private static final int CORNER = 12;

    private Icon() {}

    public static int argb(int x, int y) {
        double outside = Math.hypot(
                Math.max(0, Math.abs(x - 31.5) - (32 - CORNER)), Math.max(0, Math.abs(y - 31.5) - (32 - CORNER)));
        int column = Math.floorDiv(x - 17, CELL);
        int row = Math.floorDiv(y - 12, CELL);
        boolean lit = column >= 0 && column < 6 && row >= 0 && row < EIGHT.length && (EIGHT[row] >> column & 1) != 0;
        return outside > CORNER ? 0 : 0xFF000000 | (lit ? row < 4 ? Theme.ACCENT : Theme.WARM : Theme.PANEL);
    }
}
