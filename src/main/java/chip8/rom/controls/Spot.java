package chip8.rom.controls;

import chip8.core.Screen;
import org.jspecify.annotations.Nullable;

/** A point of the screen. */
record Spot(int x, int y) {
    /** The middle of the pixels in which two screens differ, or null if there are none or their sizes differ. */
    static @Nullable Spot ofChange(Screen one, Screen other) {
        if (one.width() != other.width() || one.height() != other.height()) {
            return null;
        }
        int count = 0;
        int across = 0;
        int down = 0;
        for (int y = 0; y < one.height(); y++) {
            for (int x = 0; x < one.width(); x++) {
                if (one.pixel(x, y) != other.pixel(x, y)) {
                    count++;
                    across += x;
                    down += y;
                }
            }
        }
        return count == 0 ? null : new Spot(across / count, down / count);
    }

    /** In pixels, along both axes. Coordinates are bytes, so one left of 0 is 255. */
    int distanceTo(Spot other) {
        return Math.abs((byte) (x - other.x)) + Math.abs((byte) (y - other.y));
    }
}
