package chip8.debug;

import chip8.core.Screen;
import chip8.io.FileNames;
import chip8.io.SafeFiles;
import chip8.io.UnusableException;
import chip8.media.Palette;
import chip8.media.Picture;
import chip8.media.PngPixels;
import chip8.rom.Setup;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares the screen with a screenshot, which may have any whole scale, and the game's colours or any of our palettes. */
record ScreenAssertion(Setup setup, Screen screen, CommandFiles files) {
    private static final int MAX_BYTES = 16 << 20;
    private static final int MAX_PIXELS = 4096 * 2048;
    private static final int WRITTEN_WIDTH = 512;

    private static final int MISSING = 0xFF4040;
    private static final int EXTRA = 0x40FF40;
    private static final int RECOLORED = 0xFFFF40;
    private static final int SAME = 0x505050;

    void require(Path file) {
        if (!Files.exists(file)) {
            throw failure(file, file + " does not exist yet", null);
        }
        Picture expected = read(file);
        Picture actual = shownIn(ownPalette());
        int scale = expected.width() / actual.width();
        if (expected.width() != scale * actual.width() || expected.height() != scale * actual.height()) {
            String sizes = "the screen is " + size(actual) + ", and " + file + " is " + size(expected);
            throw failure(file, sizes, difference(expected, ownPalette()));
        }
        Palette nearest = Stream.concat(Stream.of(ownPalette()), Palette.ALL.stream())
                .min(Comparator.comparingLong(palette -> wrongPixels(expected, shownIn(palette))))
                .orElseThrow();
        long wrong = wrongPixels(expected, shownIn(nearest));
        if (wrong > 0) {
            String count = wrong + (wrong == 1 ? " pixel" : " pixels");
            throw failure(file, "the screen differs from " + file + " in " + count, difference(expected, nearest));
        }
    }

    private static Picture read(Path file) {
        byte[] png = SafeFiles.read(file, MAX_BYTES);
        try {
            return PngPixels.read(png, MAX_PIXELS);
        } catch (IllegalArgumentException problem) {
            throw new IllegalArgumentException("cannot use " + file + ": " + problem.getMessage(), problem);
        }
    }

    private Palette ownPalette() {
        return Palette.DEFAULT.with(setup.choices().colors());
    }

    private Picture shownIn(Palette palette) {
        return Picture.of(screen, palette).rotated(setup.rotation());
    }

    private static String size(Picture picture) {
        return picture.width() + "x" + picture.height();
    }

    private static long wrongPixels(Picture expected, Picture actual) {
        return IntStream.range(0, actual.width() * actual.height())
                .filter(at -> {
                    int x = at % actual.width();
                    int y = at / actual.width();
                    return expectedAt(expected, actual, x, y) != actual.rgb(x, y);
                })
                .count();
    }

    /** The expected colour of one of the screen's pixels. Of a square of several colours, it is one that differs. */
    private static int expectedAt(Picture expected, Picture actual, int x, int y) {
        int left = x * expected.width() / actual.width();
        int top = y * expected.height() / actual.height();
        int columns = Math.max(1, expected.width() / actual.width());
        int rows = Math.max(1, expected.height() / actual.height());
        for (int at = 0; at < columns * rows; at++) {
            int color = expected.rgb(left + at % columns, top + at / columns);
            if (color != actual.rgb(x, y)) {
                return color;
            }
        }
        return actual.rgb(x, y);
    }

    private Picture difference(Picture expected, Palette palette) {
        Picture actual = shownIn(palette);
        int background = screen.hasColors() ? 0 : palette.rgb(0);
        return new Picture(actual.width(), actual.height(), (x, y) -> {
            int wanted = expectedAt(expected, actual, x, y);
            int shown = actual.rgb(x, y);
            if (wanted == shown) {
                return shown == background ? 0 : SAME;
            }
            return shown == background ? MISSING : wanted == background ? EXTRA : RECOLORED;
        });
    }

    private FailedAssertion failure(Path file, String cause, @Nullable Picture difference) {
        StringBuilder message = new StringBuilder("assert screen failed: " + cause);
        int scale = WRITTEN_WIDTH / screen.width();
        try {
            if (difference != null) {
                Path diff = FileNames.withExtension(file, "diff.png");
                files.write(diff, difference.png(scale));
                message.append("\n  " + diff
                        + " shows missing pixels in red, extra ones in green, and other colours in yellow");
            }
            Path actual = FileNames.withExtension(file, "actual.png");
            files.write(actual, shownIn(ownPalette()).png(scale));
            message.append("\n  to accept the new screen, rename " + actual + " to " + file);
        } catch (UnusableException unwritable) {
            message.append("\n  ").append(unwritable.getMessage());
        }
        return new FailedAssertion(message.toString());
    }
}
