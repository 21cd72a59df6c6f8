package chip8.media;

import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A GIF whose frames all cover it, and share one table of 256 colours. */
public final class IndexedGif {
    public static final int COLORS = 256;

    private final GifBlocks file;
    private final int width;
    private final int height;

    public IndexedGif(int width, int height, IntUnaryOperator rgbOfIndex) {
        this.width = width;
        this.height = height;
        file = new GifBlocks(
                width, height, IntStream.range(0, COLORS).map(rgbOfIndex).toArray());
    }

    /** Adds a frame, from the colour's index for each x and y. */
    public void add(IntBinaryOperator indexAt) {
        Lzw pixels = new Lzw(Byte.SIZE);
        for (int at = 0; at < width * height; at++) {
            pixels.add(indexAt.applyAsInt(at % width, at / width), 1);
        }
        file.control(GifBlocks.KEEP_FRAME, 0, 0);
        file.image(0, 0, width, height, new int[0], pixels);
    }

    public byte[] finish() {
        return file.finish();
    }
}
