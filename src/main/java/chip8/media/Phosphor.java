package chip8.media;

import chip8.core.Screen;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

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

    private int width;
    private int height;
    private byte[] values = new byte[0];
    private byte[] ages = new byte[0];
    private @Nullable Screen shown;
    private boolean fading;

    /** Takes the screen of the next frame, with or without afterglow, and says whether the picture changed. */
    public boolean show(Screen screen, boolean afterglow) {
        if (!fading && screen.equals(shown)) {
            return false;
        }
        if (!afterglow || screen.width() != width || screen.height() != height) {
            width = screen.width();
            height = screen.height();
            values = new byte[width * height];
            ages = new byte[width * height];
            Arrays.fill(ages, (byte) DARK);
        }
        BitSet drawn = new BitSet();
        for (int at = 0; at < ages.length; at++) {
            int value = screen.pixel(at % width, at / width);
            if (value != 0) {
                drawn.set(at, ages[at] != 0);
                values[at] = (byte) value;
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
        return screen.equals(shown);
    }

    /** Pixel values in place of colours. A pixel counts as lit until it has lost half its glow. */
    Picture values() {
        return new Picture(width, height, (x, y) -> GLOW[ages[y * width + x]] > 127 ? values[y * width + x] : 0);
    }

    /** The pixel's last colour, with its brightness as alpha. */
    public int argb(int x, int y, Palette palette) {
        return GLOW[ages[y * width + x]] << 24 | palette.rgb(values[y * width + x]);
    }
}
