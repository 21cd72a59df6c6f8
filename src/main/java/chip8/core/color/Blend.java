package chip8.core.color;

import java.util.Arrays;

/** How a sprite's colour is mixed with the one beneath it, in the order of 080N's N. */
enum Blend {
    REPLACE,
    QUARTER,
    HALF,
    THREE_QUARTERS,
    ADD,
    MULTIPLY;

    private static final Blend[] ALL = values();

    /** A number that names no mode replaces. */
    static Blend numbered(int number) {
        return number < ALL.length ? ALL[number] : REPLACE;
    }

    int number() {
        return Arrays.asList(ALL).indexOf(this);
    }

    int mix(int above, int beneath) {
        if (this == REPLACE) {
            return above;
        }
        return channel(above >> 16 & 0xFF, beneath >> 16 & 0xFF) << 16
                | channel(above >> 8 & 0xFF, beneath >> 8 & 0xFF) << 8
                | channel(above & 0xFF, beneath & 0xFF);
    }

    private int channel(int above, int beneath) {
        return switch (this) {
            case REPLACE -> above;
            case QUARTER -> weighted(63, above, beneath);
            case HALF -> weighted(127, above, beneath);
            case THREE_QUARTERS -> weighted(191, above, beneath);
            case ADD -> Math.min(255, above + beneath);
            case MULTIPLY -> above * beneath / 255;
        };
    }

    private static int weighted(int weight, int above, int beneath) {
        return (weight * above + (255 - weight) * beneath) >> 8;
    }
}
