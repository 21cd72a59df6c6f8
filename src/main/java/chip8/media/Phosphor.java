package chip8.media;

import chip8.core.Screen;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The afterglow that hides flicker. CHIP-8 games move a sprite by erasing it and drawing it again, so an erased pixel
 * stays lit for a moment; but it goes dark at once when something is drawn beside it, so a moving sprite has no trail.
 */
public final class Phosphor {
    /** Brightness by the number of frames since a pixel was erased. */
    private static final int[] GLOW = {255, 255, 255, 235, 170, 80, 0};

    private static final int DARK = GLOW.length - 1;
    /** "Beside" is within this part of the screen's width. */
    private static final int NEAR_PARTS = 16;

    /** MegaChip, the only wider screen, shows whole pages. They do not flicker, and an afterglow would smear them. */
    private static final int MAX_FLICKERING_WIDTH = 128;

    private static final int OPAQUE = 0xFF;

    private Screen shown = Screen.of(64, 32, false, (x, y) -> 0);
    private int width;
    private int height;
    /** What each pixel was when last lit: its value, or its colour on a screen that has colours. */
    private int[] values = new int[0];
    /** Empty for a screen that does not flicker. */
    private byte[] ages = new byte[0];

    private boolean fading;

    /** Takes the screen of the next frame, with or without afterglow, and says whether the picture changed. */
    public boolean show(Screen screen, boolean afterglow) {
        if (!fading && shows(screen)) {
            return false;
        }
        if (!afterglow
                || screen.width() != width
                || screen.height() != height
                || screen.hasColors() != shown.hasColors()) {
            width = screen.width();
            height = screen.height();
            values = new int[width <= MAX_FLICKERING_WIDTH ? width * height : 0];
            ages = new byte[values.length];
            Arrays.fill(ages, (byte) DARK);
        }
        BitSet drawn = new BitSet();
        for (int at = 0; at < ages.length; at++) {
            int value = screen.pixel(at % width, at / width);
            if (value != 0) {
                drawn.set(at, ages[at] != 0);
                values[at] = screen.hasColors() ? screen.rgb(at % width, at / width) : value;
            }
            ages[at] = (byte) (value != 0 ? 0 : Math.min(DARK, ages[at] + 1));
        }
        fading = false;
        for (int at = 0; at < ages.length; at++) {
            if (ages[at] != 0 && ages[at] != DARK) {
                ages[at] = isNear(drawn, at % width, at / width) ? (byte) DARK : ages[at];
                fading |= ages[at] != DARK;
            }
        }
        shown = screen;
        return true;
    }

    private boolean isNear(BitSet drawn, int x, int y) {
        int near = width / NEAR_PARTS;
        for (int row = Math.max(0, y - near); row <= Math.min(height - 1, y + near); row++) {
            int next = drawn.nextSetBit(row * width + Math.max(0, x - near));
            if (next >= 0 && next <= row * width + Math.min(width - 1, x + near)) {
                return true;
            }
        }
        return false;
    }

    public boolean shows(Screen screen) {
        return screen.width() == width && screen.equals(shown);
    }

    /** The picture in few colours: a pixel counts as lit until it has lost half its glow. */
    Picture withoutFading(Palette palette) {
        return new Picture(
                width, height, (x, y) -> glow(x, y) > OPAQUE / 2 ? lastLit(x, y, palette) : current(x, y, palette));
    }

    /** The pixel's colour, with what is left of its glow. */
    public int rgb(int x, int y, Palette palette) {
        int glow = glow(x, y);
        int current = current(x, y, palette);
        return glow == 0 ? current : mix(current, lastLit(x, y, palette), glow);
    }

    private int glow(int x, int y) {
        return ages.length == 0 ? 0 : GLOW[ages[y * width + x]];
    }

    private int current(int x, int y, Palette palette) {
        return shown.hasColors() ? shown.rgb(x, y) : palette.rgb(shown.pixel(x, y));
    }

    private int lastLit(int x, int y, Palette palette) {
        int value = values[y * width + x];
        return shown.hasColors() ? value : palette.rgb(value);
    }

    private static int mix(int under, int over, int opacity) {
        int rgb = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int sum = (over >> shift & 0xFF) * opacity + (under >> shift & 0xFF) * (OPAQUE - opacity);
            rgb |= (sum / OPAQUE) << shift;
        }
        return rgb;
    }
}
