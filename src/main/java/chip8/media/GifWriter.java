package chip8.media;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes a looping GIF of enlarged pictures. Each frame holds only what has changed, with a colour table of its own. */
final class GifWriter {
    private static final int HAS_TRANSPARENCY = 0x01;

    private final GifBlocks file;
    private final int width;
    private final int height;
    private final int scale;
    private @Nullable Picture shown;

    /** For pictures of this size, whose pixels become squares of {@code scale}. */
    GifWriter(int width, int height, int scale) {
        this.width = width;
        this.height = height;
        this.scale = scale;
        file = new GifBlocks(width * scale, height * scale, new int[0]);
    }

    /** Adds a picture that shows for so many hundredths of a second. */
    void add(Picture picture, int hundredths) {
        int[] changes = new int[width * height];
        int left = width - 1;
        int top = height - 1;
        int right = 0;
        int bottom = 0;
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                boolean same = shown != null && shown.rgb(x, y) == picture.rgb(x, y);
                changes[y * width + x] = same ? GifColors.TRANSPARENT : picture.rgb(x, y);
                if (!same) {
                    left = Math.min(left, x);
                    top = Math.min(top, y);
                    right = Math.max(right, x);
                    bottom = Math.max(bottom, y);
                }
            }
        }
        shown = picture;
        GifColors table = new GifColors(changes);
        file.control(
                GifBlocks.KEEP_FRAME | (table.hasTransparency() ? HAS_TRANSPARENCY : 0),
                hundredths,
                GifColors.TRANSPARENT_INDEX);
        image(changes, table, left, top, Math.max(1, right - left + 1), Math.max(1, bottom - top + 1));
    }

    private void image(int[] pixels, GifColors table, int left, int top, int columns, int rows) {
        Lzw lzw = new Lzw(table.depth());
        for (int line = top * scale; line < (top + rows) * scale; line++) {
            for (int x = left; x < left + columns; x++) {
                lzw.add(table.indexOf(pixels[line / scale * width + x]), scale);
            }
        }
        int[] colors = IntStream.range(0, 1 << table.depth()).map(table::rgb).toArray();
        file.image(left * scale, top * scale, columns * scale, rows * scale, colors, lzw);
    }

    int size() {
        return file.size();
    }

    byte[] finish() {
        return file.finish();
    }
}
