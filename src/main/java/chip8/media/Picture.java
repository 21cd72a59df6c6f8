package chip8.media;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;

import chip8.core.Screen;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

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

    /** With each pixel a square of {@code scale}. Written here because ImageIO hangs beside GLFW on macOS, and headless runs may use no native library. */
    public byte[] png(int scale) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes("\211PNG\r\n\32\n".getBytes(ISO_8859_1));
        byte[] eightBitRgb = {8, 2, 0, 0, 0};
        chunk(
                file,
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(width * scale)
                        .putInt(height * scale)
                        .put(eightBitRgb)
                        .array());
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream deflater = new DeflaterOutputStream(packed)) {
            for (int line = 0; line < height * scale; line++) {
                deflater.write(pngRow(line / scale, scale));
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        chunk(file, "IDAT", packed.toByteArray());
        chunk(file, "IEND", new byte[0]);
        return file.toByteArray();
    }

    private byte[] pngRow(int y, int scale) {
        byte noFilter = 0;
        ByteBuffer row = ByteBuffer.allocate(1 + 3 * width * scale).put(noFilter);
        for (int column = 0; column < width * scale; column++) {
            int color = rgb(column / scale, y);
            row.put((byte) (color >> 16)).putShort((short) color);
        }
        return row.array();
    }

    private static void chunk(ByteArrayOutputStream file, String type, byte[] data) {
        ByteBuffer chunk = ByteBuffer.allocate(12 + data.length)
                .putInt(data.length)
                .put(type.getBytes(US_ASCII))
                .put(data);
        CRC32 checksum = new CRC32();
        checksum.update(chunk.array(), 4, 4 + data.length);
        file.writeBytes(chunk.putInt((int) checksum.getValue()).array());
    }
}
