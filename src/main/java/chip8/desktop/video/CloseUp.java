package chip8.desktop.video;

import chip8.core.Screen;
import chip8.desktop.system.Area;

/** The part of a screen that a small preview shows. */
final class CloseUp {
    private static final int STEPS = 8;

    private CloseUp() {}

    /** The part of this size with the most edges in its middle, or the screen's middle if none has more. */
    static Area busiest(Screen screen, int columns, int rows) {
        int width = Math.min(columns, screen.width());
        int height = Math.min(rows, screen.height());
        int spareColumns = screen.width() - width;
        int spareRows = screen.height() - height;
        Area best = new Area(spareColumns / 2, spareRows / 2, width, height);
        int most = detail(screen, best);
        for (int down = 0; down <= STEPS; down++) {
            for (int across = 0; across <= STEPS; across++) {
                Area part = new Area(spareColumns * across / STEPS, spareRows * down / STEPS, width, height);
                int detail = detail(screen, part);
                if (detail > most) {
                    best = part;
                    most = detail;
                }
            }
        }
        return best;
    }

    /** An edge counts for more the further it is from the part's sides. */
    private static int detail(Screen screen, Area part) {
        int sum = 0;
        for (int row = 1; row < part.height(); row++) {
            for (int column = 1; column < part.width(); column++) {
                int x = part.x() + column;
                int y = part.y() + row;
                if (screen.pixel(x, y) != screen.pixel(x - 1, y) || screen.pixel(x, y) != screen.pixel(x, y - 1)) {
                    sum += Math.min(column, part.width() - column) + Math.min(row, part.height() - row);
                }
            }
        }
        return sum;
    }
}
