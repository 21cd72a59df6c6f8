package chip8.media;

import ar.com.hjg.pngj.FilterType;
import ar.com.hjg.pngj.ImageInfo;
import ar.com.hjg.pngj.ImageLineHelper;
import ar.com.hjg.pngj.ImageLineInt;
import ar.com.hjg.pngj.PngWriter;
import chip8.core.Screen;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;

/** A screen in colour, turned and enlarged: what a screenshot holds. */
public final class Picture {
    private final int width;
    private final int height;
    private final int[] rgb;

    /** The picture that a function of x and y paints. */
    public Picture(int width, int height, IntBinaryOperator painter) {
        this.width = width;
        this.height = height;
        rgb = new int[width * height];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                rgb[y * width + x] = painter.applyAsInt(x, y);
            }
        }
    }

    /** The palette is for screens that have no colours of their own. */
    public static Picture of(Screen screen, Palette palette) {
        return new Picture(
                screen.width(),
                screen.height(),
                screen.hasColors() ? screen::rgb : (x, y) -> palette.rgb(screen.pixel(x, y)));
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public int rgb(int x, int y) {
        return rgb[y * width + x];
    }

    public Picture resized(int newWidth, int newHeight) {
        return new Picture(newWidth, newHeight, (x, y) -> rgb(x * width / newWidth, y * height / newHeight));
    }

    /** As large as fits in this size with its proportions kept, in the middle of black bars. */
    public Picture letterboxed(int outerWidth, int outerHeight) {
        int innerWidth = Math.min(outerWidth, outerHeight * width / height);
        int innerHeight = Math.min(outerHeight, outerWidth * height / width);
        int left = (outerWidth - innerWidth) / 2;
        int top = (outerHeight - innerHeight) / 2;
        Picture inner = resized(innerWidth, innerHeight);
        return new Picture(outerWidth, outerHeight, (x, y) -> {
            boolean inside = x >= left && x < left + innerWidth && y >= top && y < top + innerHeight;
            return inside ? inner.rgb(x - left, y - top) : 0;
        });
    }

    boolean looksLike(Picture other) {
        return width == other.width && Arrays.equals(rgb, other.rgb);
    }

    /** Turned clockwise by a multiple of 90 degrees. */
    public Picture rotated(int degrees) {
        return degrees == 0 ? this : new Picture(height, width, (x, y) -> rgb(y, height - 1 - x)).rotated(degrees - 90);
    }

    /** With each pixel a square of {@code scale}. ImageIO would hang beside GLFW on macOS. */
    public byte[] png(int scale) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        ImageInfo eightBitRgb = new ImageInfo(width * scale, height * scale, 8, false);
        PngWriter writer = new PngWriter(file, eightBitRgb);
        // Few colours in long runs pack well enough as they are.
        writer.setFilterType(FilterType.FILTER_NONE);
        ImageLineInt line = new ImageLineInt(eightBitRgb);
        for (int y = 0; y < eightBitRgb.rows; y++) {
            for (int x = 0; x < eightBitRgb.cols; x++) {
                ImageLineHelper.setPixelRGB8(line, x, rgb(x / scale, y / scale));
            }
            writer.writeRow(line);
        }
        writer.end();
        return file.toByteArray();
    }
}
