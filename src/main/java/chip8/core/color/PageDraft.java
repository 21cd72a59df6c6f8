package chip8.core.color;

import java.util.Arrays;

/** The mutable draft of a {@link Page}. It copies a row when that is first drawn on. */
final class PageDraft {
    private final int[][] rows = new int[Page.HEIGHT][];
    private final boolean[] copied = new boolean[Page.HEIGHT];

    PageDraft(Page page) {
        load(page);
    }

    void load(Page page) {
        System.arraycopy(page.rows, 0, rows, 0, Page.HEIGHT);
        Arrays.fill(copied, false);
    }

    int pixel(int x, int y) {
        return rows[y][x];
    }

    int[] writableRow(int y) {
        if (!copied[y]) {
            rows[y] = rows[y].clone();
            copied[y] = true;
        }
        return rows[y];
    }

    /** Up by a negative distance. */
    void scrollDown(int distance) {
        int gap = Math.abs(distance);
        int from = Math.max(0, -distance);
        int to = Math.max(0, distance);
        System.arraycopy(rows, from, rows, to, Page.HEIGHT - gap);
        System.arraycopy(copied, from, copied, to, Page.HEIGHT - gap);
        int vacated = distance > 0 ? 0 : Page.HEIGHT - gap;
        Arrays.fill(rows, vacated, vacated + gap, Page.BLANK_ROW);
        Arrays.fill(copied, vacated, vacated + gap, false);
    }

    /** Left by a negative distance. */
    void scrollRight(int distance) {
        int gap = Math.abs(distance);
        int vacated = distance > 0 ? 0 : Page.WIDTH - gap;
        for (int y = 0; y < Page.HEIGHT; y++) {
            if (rows[y] != Page.BLANK_ROW) {
                int[] row = writableRow(y);
                System.arraycopy(row, Math.max(0, -distance), row, Math.max(0, distance), Page.WIDTH - gap);
                Arrays.fill(row, vacated, vacated + gap, 0);
            }
        }
    }

    /** Shares every row that is as in an earlier page, even if it was drawn anew: programs redraw all in each frame. */
    Page freeze(Page earlier) {
        boolean same = true;
        for (int y = 0; y < Page.HEIGHT; y++) {
            if (Arrays.equals(rows[y], earlier.rows[y])) {
                rows[y] = earlier.rows[y];
            } else {
                same = false;
            }
        }
        Arrays.fill(copied, false);
        return same ? earlier : new Page(rows.clone());
    }
}
