package chip8.media;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;

/** A picture, compressed so that a recording can keep thousands. */
final class PackedPicture {
    private static final int CHUNK_BYTES = 8192;

    private final int width;
    private final int height;
    private final byte[] packed;

    PackedPicture(Picture picture) {
        width = picture.width();
        height = picture.height();
        ByteBuffer pixels = ByteBuffer.allocate(Integer.BYTES * area());
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                pixels.putInt(picture.rgb(x, y));
            }
        }
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        deflater.setInput(pixels.array());
        deflater.finish();
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        byte[] chunk = new byte[CHUNK_BYTES];
        while (!deflater.finished()) {
            output.write(chunk, 0, deflater.deflate(chunk));
        }
        deflater.end();
        packed = output.toByteArray();
    }

    int width() {
        return width;
    }

    int height() {
        return height;
    }

    int area() {
        return width * height;
    }

    int bytes() {
        return packed.length;
    }

    Picture unpack() {
        byte[] bytes = new byte[Integer.BYTES * area()];
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(packed);
            inflater.inflate(bytes);
        } catch (DataFormatException impossible) {
            throw new IllegalStateException("what we packed must unpack", impossible);
        } finally {
            inflater.end();
        }
        IntBuffer pixels = ByteBuffer.wrap(bytes).asIntBuffer();
        return new Picture(width, height, (x, y) -> pixels.get(y * width + x));
    }
}
