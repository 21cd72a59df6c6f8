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
        Arrays.setAll(rgb, at -> painter.applyAsInt(at % width, at / width));
    }

    public static Picture of(Screen screen, Palette palette) {
        return new Picture(screen.width(), screen.height(), (x, y) -> palette.rgb(screen.pixel(x, y)));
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

    public Picture scaled(int factor) {
        return resized(width * factor, height * factor);
    }

    /** Turned clockwise by a multiple of 90 degrees. */
    public Picture rotated(int degrees) {
        return degrees == 0 ? this : new Picture(height, width, (x, y) -> rgb(y, height - 1 - x)).rotated(degrees - 90);
    }

    /** Written here because ImageIO hangs beside GLFW on macOS, and headless runs may use no native library. */
    public byte[] png() {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes("\211PNG\r\n\32\n".getBytes(ISO_8859_1));
        byte[] eightBitRgb = {8, 2, 0, 0, 0};
        chunk(
                file,
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(width)
                        .putInt(height)
                        .put(eightBitRgb)
                        .array());
        ByteBuffer rows = ByteBuffer.allocate(height * (1 + 3 * width));
        for (int at = 0; at < rgb.length; at++) {
            if (at % width == 0) {
                rows.put((byte) 0);
            }
            rows.put((byte) (rgb[at] >> 16)).putShort((short) rgb[at]);
        }
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream deflater = new DeflaterOutputStream(packed)) {
            deflater.write(rows.array());
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        chunk(file, "IDAT", packed.toByteArray());
        chunk(file, "IEND", new byte[0]);
        return file.toByteArray();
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
