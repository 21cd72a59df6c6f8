package chip8.desktop.video;

import static java.util.Objects.requireNonNullElse;

import chip8.core.Platform;
import chip8.core.spec.Feature;
import org.jspecify.annotations.Nullable;

/** The size of a game's picture in a new window. */
public record GameSize(int width, int height) {
    /** On each side of the picture, in unscaled pixels. */
    public static final int MARGIN = 12;

    /** A scale is the size of a pixel on a screen with this many columns, whether the platform has 64 or 128. */
    private static final int COLUMNS = 64;

    private static final int MAX_WIDTH = 4096;
    private static final GameSize MEGA = new GameSize(256, 192);
    /** Without a scale, the picture is the largest multiple that fits in this. */
    private static final GameSize ROOM = new GameSize(960, 640);

    public static GameSize of(Platform platform, int rotation, @Nullable Integer askedScale) {
        GameSize upright = atScaleOne(platform);
        GameSize unit =
                rotation % 180 == 0 ? upright : new GameSize(/* width= */ upright.height, /* height= */ upright.width);
        int scale = requireNonNullElse(askedScale, Math.min(ROOM.width / unit.width, ROOM.height / unit.height));
        int kept = Math.min(scale, MAX_WIDTH / upright.width);
        return new GameSize(kept * unit.width, kept * unit.height);
    }

    public GameSize withMargin() {
        return new GameSize(width + 2 * MARGIN, height + 2 * MARGIN);
    }

    /** A MegaChip program starts on a small screen, but leaves it at once. */
    private static GameSize atScaleOne(Platform platform) {
        return platform.has(Feature.MEGA)
                ? MEGA
                : new GameSize(
                        COLUMNS,
                        COLUMNS
                                * platform.display().height()
                                / platform.display().width());
    }
}
